# A queue in R with a named stream for each purpose. It needs no package, and leaves R's own seed alone.
service <- commandArgs(trailingOnly = TRUE)[1]

# The first `count` values of a law in each of `runs` replications, as a matrix with a row for each. One request.
draws <- function(name, law, count, runs, seed = 42) {
  query <- sprintf("%s/v1/batches?seed=%d&substream=%s&distribution=%s&count=%d&replications=%d&format=binary&dtype=float64",
                   service, seed, URLencode(name, reserved = TRUE), URLencode(law, reserved = TRUE), count, runs)
  reply <- url(query, "rb")
  on.exit(close(reply))
  matrix(readBin(reply, "double", count * runs, endian = "little"), nrow = runs, byrow = TRUE)
}

mean_wait <- function(gaps, work) {
  mean(Reduce(function(wait, step) max(0, wait + step), work - gaps, 0, accumulate = TRUE))
}

gaps <- draws("ward:arrivals", "exponential(mean=1)", 500, 40)
work <- draws("ward:care", "gamma(shape=2,scale=0.4)", 500, 40)
saved <- sapply(1:40, function(run) mean_wait(gaps[run, ], work[run, ]) - mean_wait(gaps[run, ], work[run, ] / 1.1))
cat(sprintf("First gap: %.17g\nA server who is 10%% faster saves %.3f minutes\n", gaps[1, 1], mean(saved)))
