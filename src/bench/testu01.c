/* Times one entry of a TestU01 battery on Philox4x64-10: testu01 small-crush|crush|big-crush NUMBER SECONDS.
 * It stops at the first block of words that is asked for after so many seconds, and prints the words read and the time. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "bbattery.h"
#include "swrite.h"
#include "unif01.h"

enum { BLOCKS = 512, WORDS = 8 * BLOCKS, MOST_ENTRIES = 106 };

static union {
    uint64_t wide[4 * BLOCKS];
    uint32_t narrow[WORDS];
} buffer;
static int next = WORDS;
static uint64_t counter;
static double limit;

static double seconds(void) { return (double) clock() / CLOCKS_PER_SEC; }

static void report(int finished) {
    fprintf(stderr, "%llu %f %d\n", 8ULL * counter, seconds(), finished);
    exit(0);
}

/* Salmon, Moraes, Dror and Shaw, "Parallel random numbers: as easy as 1, 2, 3" (2011). */
static void philox(uint64_t *out) {
    uint64_t a = ++counter, b = 0, c = 0, d = 0, key0 = 12345, key1 = 0;
    for (int round = 0; round < 10; round++, key0 += 0x9E3779B97F4A7C15, key1 += 0xBB67AE8584CAA73B) {
        unsigned __int128 first = (unsigned __int128) a * 0xD2E7470EE14C6C93, second = (unsigned __int128) c * 0xCA5A826395121157;
        a = (uint64_t) (second >> 64) ^ b ^ key0, b = (uint64_t) second;
        c = (uint64_t) (first >> 64) ^ d ^ key1, d = (uint64_t) first;
    }
    out[0] = a, out[1] = b, out[2] = c, out[3] = d;
}

static unsigned int word(void) {
    if (next == WORDS) {
        if (counter % (64 * BLOCKS) == 0 && seconds() > limit) report(0);
        for (int block = 0; block < BLOCKS; block++) philox(buffer.wide + 4 * block);
        next = 0;
    }
    return buffer.narrow[next++];
}

int main(int argc, char **argv) {
    int repeats[MOST_ENTRIES + 1] = {0};
    if (argc != 4 || atoi(argv[2]) < 1 || atoi(argv[2]) > MOST_ENTRIES) return 2;
    repeats[atoi(argv[2])] = 1;
    limit = atof(argv[3]);
    swrite_Basic = FALSE;
    unif01_Gen *generator = unif01_CreateExternGenBits("philox4x64", word);
    if (strcmp(argv[1], "small-crush") == 0) bbattery_RepeatSmallCrush(generator, repeats);
    else if (strcmp(argv[1], "crush") == 0) bbattery_RepeatCrush(generator, repeats);
    else bbattery_RepeatBigCrush(generator, repeats);
    report(1);
}
