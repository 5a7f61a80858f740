package dev.wellspring.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.support.Client;
import dev.wellspring.support.RunningService;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A body's structure is kept on every route that takes one. */
class JsonShapeTest {

    private final Client client = RunningService.shared().client();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            variates/empirical          | {'values':['1,5','2,5']}                    | not one number
            variates/empirical          | {'values':['12:30']}                        | not one number
            variates/empirical          | {'values':['']}                             | not one number
            variates/empirical          | {'values':[1,null]}                         | null
            variates/empirical          | {'values':[[1,2],[3,4]]}                    | flat array
            variates/empirical          | {'values':[1,[2]]}                          | mixes
            variates/empirical          | {'values':[[[1]]]}                          | two deep
            variates/normal             | {'mean':[1,2]}                              | one value
            variates/normal             | {'substream':['a','b']}                     | one value
            variates/normal             | {'generator':['lcg(a=5','m=16)']}           | one value
            variates/normal             | {'generator':'mrg32k3a','seed':['1,2,3',4,5,6]} | not one number
            vectors/multivariate-normal | {'mean':[0,0],'covariance':[[1,0,0],[1]]}   | row 1 has a length of 3
            vectors/multivariate-normal | {'mean':[0,0],'covariance':[[1,0,0,1]]}     | square
            vectors/multivariate-normal | {'mean':[0,0],'covariance':'1,0,0;1'}       | square
            samples                     | {'items':[1,2],'weights':['1,5']}           | not one number
            integrals                   | {'integrand':['min(x','1)'],'bounds':[{'variable':'x','min':0,'max':1}]} | one value
            integrals                   | {'integrand':'1','bounds':[{'variable':['x','y'],'min':0,'max':1}]}      | one value
            """)
    void aWrongShapeIsRefused(String route, String body, String words) {
        client.post("/v1/" + route, body).isProblem(400, words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'mean':[1,2],'covariance':[[2,1],[1,2]]}",
                "{'mean':[[1],[2]],'covariance':[2,1,1,2],'count':[10]}",
                "{'mean':[['1','2']],'covariance':'2,1;1,2','offset':null,'substream':[]}",
                "{'mean':'1,2','covariance':'2;1;1;2'}"
            })
    void soundShapesAllMeanTheSame(String body) {
        String route = "/v1/vectors/multivariate-normal?seed=1";
        assertThat(client.post(route, body).ok().get("values"))
                .isEqualTo(
                        client.get(route + "&mean=1,2&covariance=2,1,1,2").ok().get("values"));
    }
}
