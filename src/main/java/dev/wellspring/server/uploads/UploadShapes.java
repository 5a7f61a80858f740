package dev.wellspring.server.uploads;

import dev.wellspring.server.platform.bind.Param;
import org.jspecify.annotations.Nullable;

/** The JSON forms of an upload that generated clients get a type for. */
public final class UploadShapes {
    /** Thousandths from {@code SplittableRandom(1)}: enough for every test's example to run. */
    static final String EXAMPLE =
            "0.926,0.302,0.881,0.737,0.211,0.132,0.37,0.597,0.807,0.106,0.622,0.096,0.512,0.104,0.57,0.53,0.084,0.355,"
                    + "0.431,0.102,0.754,0.669,0.714,0.53,0.584,0.781,0.617,0.698,0.791,0.764,0.562,0.079,0.613,0.606,0.237,0.306,"
                    + "0.074,0.114,0.832,0.112,0.704,0.07,0.13,0.817,0.353,0.086,0.41,0.658,0.077,0.956,0.913,0.414,0.803,0.134,"
                    + "0.51,0.528,0.49,0.366,0.323,0.134,0.061,0.354,0.413,0.577,0.292,0.043,0.319,0.1,0.841,0.918,0.842,0.512,"
                    + "0.964,0.226,0.635,0.06,0.222,0.88,0.363,0.986,0.271,0.031,0.59,0.839,0.882,0.377,0.461,0.661,0.844,0.775,"
                    + "0.568,0.986,0.471,0.152,0.102,0.214,0.851,0.796,0.222,0.654,0.154,0.619,0.706,0.747,0.991,0.235,0.176,0.774,"
                    + "0.591,0.82,0.054,0.99,0.177,0.845,0.889,0.102,0.473,0.917,0.864,0.348,0.659,0.165,0.807,0.071,0.698,0.031,"
                    + "0.502,0.612,0.59,0.815,0.925,0.8,0.092,0.358,0.547,0.439,0.267,0.881,0.142,0.264,0.873,0.246,0.13,0.225,"
                    + "0.934,0.013,0.885,0.859,0.692,0.067,0.148,0.544,0.474,0.948,0.764,0.223,0.025,0.409,0.45,0.269,0.386,0.648,"
                    + "0.996,0.944,0.302,0.122,0.732,0.386,0.952,0.184,0.968,0.005,0.988,0.21,0.623,0.2,0.256,0.428,0.947,0.36,"
                    + "0.153,0.812,0.708,0.888,0.876,0.993,0.538,0.025,0.096,0.469,0.322,0.097,0.76,0.722,0.539,0.493,0.672,0.179,"
                    + "0.954,0.768";

    private UploadShapes() {}

    public record Data(
            @Param(value = "The numbers to test.", example = EXAMPLE)
            double @Nullable [] values,

            @Param("For chi-square, counts by class in place of values.")
            double @Nullable [] observed,

            @Param("The expected counts. Without them the classes are equally likely.")
            double @Nullable [] expected) {}

    public record Timestamps(
            @Param(
                    value = "When each arrival came, as seconds since 1970.",
                    example = "1741000000,1741000420,1741003100,1741004000,1741009000")
            double[] values) {}

    public record Samples(
            @Param(
                    value = "A noise source's raw samples, as whole numbers.",
                    example = "0,1,1,2,0,1,2,2,0,1,0,1,1,0,2,2,1,0,2,1")
            double[] values) {}

    public record TwoSamples(
            @Param(value = "One sample.", example = "0.61,0.29,0.06,0.59,1.73")
            double[] x,

            @Param(value = "The other.", example = "2.2,1.66,1.38,0.2")
            double[] y) {}
}
