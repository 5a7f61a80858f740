package dev.wellspring.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.wellspring.data.Dataset;
import dev.wellspring.data.Offer;
import dev.wellspring.data.UnsettledInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables and logs whose values need more than splitting. In the rows, ~ ends a line. */
class TableTest {
    private static Dataset read(String text, String query) throws IOException {
        return Uploads.measure(text.replace('~', '\n').getBytes(UTF_8), query == null ? "" : query);
    }

    @Test
    void aLineEndInQuotesIsNoBlankLine() throws IOException {
        String rows = "note,wait~a,1.5~\"two~lines\",2.5~b,0.5~";

        assertThat(read(rows + "c,4", null).warnings()).isEmpty();
        assertThat(read(rows + "~c,4~d,3", null).warnings())
                .singleElement()
                .asString()
                .contains("first at line 6");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "id,level~1,580.38~2,120.5~3,999.25||580.38 120.5 999.25",
                "23:58:10 up~23:59:00 on~23:59:50 up~00:00:20 on~00:02:00 up|differences=true|50 50 30 100",
                "Dec 31 23:50:00 up~Dec 31 23:58:00 up~Jan  1 00:03:00 up~Jan  1 00:20:00 up|differences=true|480 300 1020",
                "start,end~23:50:00,00:10:00~09:00:00,09:30:00|column=start&until=end&unit=minutes|20 30",
                "date,time,n~2025-03-03,23:59:00,1~2025-03-04,00:01:00,7~2025-03-04,00:04:00,2|differences=true|120 180",
                "ST,GS,-   12.50 g~ST,GS,+    9.75 g~ST,GS,-    1.25 g~ST,GS,+    3.00 g||-12.5 9.75 -1.25 3",
                "area,sales~A,1.5~A,2.5~A Total,4~B,7~B Total,7||1.5 2.5 7",
                "agent,length~Al,0:01:00~Bo,0:02:30~Cy,0:00:45~Total,0:04:15||60 150 45",
                "item;amount~a; $(3.50)~b; $12.00~c; $(1,200.00)||-3.5 12 -1200",
                "adc: 2034~adc: 2051~adc: 2007~adc: 2099~adc: 2013||2034 2051 2007 2099 2013",
                "item;amount~a;$3.50~b;$-~c;$1.25~d;$2.00~e;$1.00~f;$1.00~g;$2.00~h;$3.00~i;$1.00~j;$4.00||3.5 0 1.25 2 1 1 2 3 1 4",
                "job done, took=1,888 ms~job done, took=950 ms~job done, took=12,040 ms|decimal=point&unit=seconds|1.888 0.95 12.04",
                "1981 1982 1983~19.5 1.25 4.5~1984 1985~3.25 13.5||19.5 1.25 4.5 3.25 13.5",
                "calls,days~0,2~1,0~2,1|column=calls&weights=days|0 0 2",
                "real 1.5~user 0.5~real 2.5~user 0.25~real 2~user 0.75|where=1:real|1.5 2.5 2",
                "t~2025-03-30T01:30:00+01:00~2025-03-30T03:30:00+02:00|differences=true&unit=hours|1",
                "price~$1,200.50~($3.25)~$7|delimiter=none|1200.5 -3.25 7",
                "item;amount~a;120,50-~b;33,00~c;7,25-||-120.5 33 -7.25",
                "runner,time~a,59:30~b,1:02:10~c,48:05||3570 3730 2885",
                "int a[] = {~0x1f, 0x2a,~0x3b, 0x4c~};||31 42 59 76",
                "店,売上~a,9~b,4~c,7~d,8~e,5~f,6~g,3~h,8~合計,50~平均,6.25||9 4 7 8 5 6 3 8",
                "k;v~a;1,5~b;2,5-~c;3~d;4~e;2~f;3~g;1~h;4~*;16||1.5 -2.5 3 4 2 3 1 4",
                "1~1~2~4~8~16~32~64~128~256||1 1 2 4 8 16 32 64 128 256",
                "0~0~1~0~0~0~1~0~0~2||0 0 1 0 0 0 1 0 0 2",
                "Linux 5.15 (web1) x86~~09:00:00 CPU %user %idle~09:01:00 all 6.45 91.72~09:02:00 all 12.5 86.17~09:03:00 all 3.25 95.5|column=%25user|6.45 12.5 3.25",
                "region  year~east    2000     77.25~        2001     32.5~Name: sales, dtype: float64||77.25 32.5",
                "t~2025/03/03 08:00:00 AM GMT+1~2025/03/03 01:00:00 PM GMT+5:30|differences=true&unit=minutes|30",
                "  New York  San Diego~     40.25        9.5~   El Paso       Reno~      7.75        7.5||40.25 9.5 7.75 7.5",
                "put a size 5~user 3 (web) left~got [b] 2 size=7~put c size 1~user 4 (app) left~got [d] 3 size=2~put e size 9~user 8 (web) left~got [f] 1 size=4|column=size&frame=all|5 7 1 2 9 4",
                "t~2025年3月10日 08:14:38~2025年3月10日 08:15:00~2025年3月11日 08:15:00|differences=true|22 86400",
                "k;v~a;1,5~b;2,25~c;7~Nord;10,75~d;3~e;5,5~Sud;8,5~f;4~g;9~Est;13~Tutto;32,25||1.5 2.25 7 3 5.5 4 9",
                "k,v~alle,46001~a,9000~b,4000~c,7000~d,8000~e,5000~f,6000~g,3000~h,4000||9000 4000 7000 8000 5000 6000 3000 4000",
                "group,mean~..Total,5.5~a,4.25~b,7.5~c,6||4.25 7.5 6",
                "1~1~2~1~2~3~2~1~3~1~1~2||1 1 2 1 2 3 2 1 3 1 1 2",
                "to,amount~a,- $220.00~b,+ $14.50~c,- $3.25||-220 14.5 -3.25",
                "k,v~a,-310.25~b,120.50~c,98.17~d,-402.03~e,15.40~f,260.00~g,-77.31~h,45.09~Geral,-250.43||-310.25 120.5 98.17 -402.03 15.4 260 -77.31 45.09",
                "item;amount~a;$3.50~b;$-~c;$1.25~d;$-~e;$1.00||3.5 0 1.25 0 1",
                "units lj~run 3 steps of 10~memory = 4.1 MB~Step Temp Press~0 2.4 0.1~10 2.5 2.9~20 2.25 3.1~Loop time of 1.5 on 1 procs~Pair 0.5 0.6~Rank Low High~0 512 600|column=Temp|2.4 2.5 2.25",
                "k,v~S1,1.5~S2,2.5~S3,2~Mittelwert,2~Stabw,0.5~Min,1.5~Max,2.5||1.5 2.5 2",
                "who,v~Al,1.5~Bo,2.5~Cy,2~Max,4~Di,0.5||1.5 2.5 2 4 0.5",
                "1::F::18::10::48067~2::M::56::16::70072~3::M::25::15::98107-2117~4::F::45::7::24601~5::M::35::20::55455|column=3|18 56 25 45 35",
                "k,v~S1,1.5~S2,2.5~S3,2~Mean,2~SD,0.5~%RSD,25~n,3||1.5 2.5 2",
                "Tag;Betrag~01.03.2025;4,5~02.03.2025;-7,25~04.03.2025;3~05.03.2025;1~~Kontostand;812,5|column=Betrag|4.5 -7.25 3 1",
                "name,code,v~Aruba,ABW,1.5~IDA total,IDA,2.5~IDA total,IDA,4~Peru,PER,3|where=code:IDA|2.5 4",
                "BenchA  5000  347 ns/op  32 B/op~BenchB  1000  1313 ns/op  456 B/op~BenchC  2000  873 ns/op  64 B/op|column=ns/op|347 1313 873",
                "k;v~E1;1,5~E2;2,5~E3;2~Moyenne;2~Dispersion;0,5||1.5 2.5 2",
                "at~10.1~10.3~10.6|differences=true|0.2 0.3"
            })
    void givesTheValuesThatWereMeant(String text, String query, String expected) throws IOException {
        assertThat(read(text, query).values().toArray())
                .containsExactly(Arrays.stream(expected.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "real 1.5~user 0.5~real 2.5~user 0.25~real 2~user 0.75||where=1:real",
                "calls,days~0,36~1,32~2,19~3,25~4,7||column=calls&weights=days",
                "t~03/04/2025 10:00~04/04/2025 11:00|differences=true|dateOrder=mdy",
                "950 g~1.2 kg~875 g~990 g||where=2:g",
                "rate: 723 Mbits/sec~rate: 3.11 Gbits/sec~rate: 480 Mbits/sec~rate: 715 Mbits/sec~rate: 512 Mbits/sec~rate: 655 Mbits/sec~rate: 901 Mbits/sec~rate: 333 Mbits/sec~rate: 818 Mbits/sec~rate: 777 Mbits/sec||unreadable=skip",
                "sent,rate~86,723 Mbps~371,3.11 Gbps~57,480 Mbps~192,1.61 Gbps||column=sent",
                "put a size 5~user 3 (web) left~got [b] 2 size=7~put c size 1~user 4 (app) left~got [d] 3 size=2~put e size 9~user 8 (web) left~got [f] 1 size=4|column=size|frame=all",
                "Monthly~at,x~202401,1.5~202402,0.5~202403,2~202404,1~Annual~at,x~2023,9.5~2024,5|column=x|skip=7",
                "a: time=4ms~a: time<1ms~a: time=7ms~a: time<1ms~a: time=2ms~a: time<1ms~a: time=9ms~a: time=3ms|column=time|frame=all",
                "item;price~a;$33.965~b;$69.568~c;$4.100||decimal=comma",
                "page,views,exits~/a,50,3~/b,20,7~/c,35,1~day,views~1/1/25,9~1/2/25,4~1/3/25,7~1/4/25,8~1/5/25,2~1/6/25,5|column=views|skip=4",
                "lap~1:30~2:05~1:47||clock=m:ss",
                "temp: 21.5~hum: 40~temp: 22~hum: 41~temp: 21~hum: 44||frame=2"
            })
    void offersWhatWouldSettleADoubt(String text, String query, String offer) {
        assertThat(catchThrowableOfType(UnsettledInputException.class, () -> read(text, query))
                        .offers())
                .extracting(Offer::query)
                .contains(offer);
    }

    @Test
    void warnsOfValuesThatAreProbablyNoData() throws IOException {
        assertThat(read("t~8.5~-9999~12~9", null).warnings())
                .singleElement()
                .asString()
                .contains("-9999");
        assertThat(read("t~8~3~12~9~32", null).warnings())
                .singleElement()
                .asString()
                .contains("sum of the others");
    }

    @Test
    void warnsOfAHeaderThatWasMovedOverRowNames() throws IOException {
        assertThat(read("a,b~x,1.5,2~y,0.5,7~z,2.5,4", "column=a").warnings())
                .singleElement()
                .asString()
                .contains("row names");
    }

    @Test
    void aLabelThatIsGivenAsAColumnIsPointedToWhere() {
        assertThatThrownBy(() -> read("real 1.5~user 0.5~real 2.5~user 0.25~real 2~user 0.75", "column=real"))
                .hasMessageContaining("where=1:real");
    }

    @Test
    void aTableWhoseCellsCannotBeReadIsNotTakenForALog() {
        String rows = "when,who~2025. 3. 10 \uc624\uc804 8:00:00,a~2025. 3. 10 \uc624\uc804 8:17:46,a~"
                .concat("2025. 3. 11 \uc624\uc804 8:42:34,a~".repeat(20));

        assertThatThrownBy(() -> read(rows, "column=1&differences=true")).hasMessageContaining("holds text");
    }

    @Test
    void arraysInRecordsAreNotLinedUpWithOtherFields() {
        assertThatThrownBy(() -> read("{\"k\":3,\"x\":[1,5]}~{\"k\":8,\"x\":[7,2]}", "column=x&where=k:8"))
                .hasMessageContaining("cannot be read beside another field");
    }

    @Test
    void aFlagThatFirstComesLateLeavesItsLineInTheLog() throws IOException {
        String log = IntStream.range(0, 1500)
                .mapToObj(i -> "pkg size=" + i * 37 % 101 + (i < 1200 ? "~" : " <OLD>~"))
                .collect(Collectors.joining());

        assertThat(read(log, null).values().size()).isEqualTo(1500);
    }

    @Test
    void markdownTablesWithOtherHeadingsAreNotMerged() {
        String tables = "|net|ms|~|---|---|~|a|1.5|~|b|2.5|~|c|4|~|d|3|~~|card|watts|~|---|---|~|x|250|~|y|180|";

        assertThatThrownBy(() -> read(tables, "column=ms&unreadable=skip")).hasMessageContaining("another table");
    }

    @Test
    void warnsOfALastValueThatIsTheMean() throws IOException {
        assertThat(read("v~7.5~9.25~4~8.75~6~10~5.5~8~7.38", null).warnings())
                .singleElement()
                .asString()
                .contains("mean of the others");
    }

    @Test
    void limitsAreNamed() {
        assertThatThrownBy(() -> read(("name,".repeat(20_000) + "~") + "1,".repeat(20_000), null))
                .hasMessageContaining("16384 columns");
        assertThatThrownBy(() -> read("a,b~1,2~3," + "x".repeat(40_000), "column=a"))
                .hasMessageContaining("32768 bytes");
    }

    @Test
    void aSheetsDatesAreTimestamps() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (var workbook = new org.dhatim.fastexcel.Workbook(file, "test", "1.0")) {
            var sheet = workbook.newWorksheet("Calls");
            sheet.value(0, 0, "at");
            for (int row = 1; row <= 3; row++) {
                sheet.value(row, 0, LocalDateTime.of(2025, 3, 3, 9, 0).plusSeconds(61L * row * row));
                sheet.style(row, 0).format("dd.mm.yyyy hh:mm").set();
            }
        }
        assertThat(Uploads.measure(file.toByteArray(), "differences=true")
                        .values()
                        .toArray())
                .containsExactly(183, 305);
    }
}
