# Works out a study's figures from a CSV file of runs with R's own functions, and prints a line for each.
runs <- read.csv(commandArgs(TRUE)[1])
order <- commandArgs(TRUE)[-1]
total <- function(column) tapply(column, runs[c("puzzle", "variant")], sum)[, order]
ert <- total(runs$evaluations) / total(runs$solved)
ert[total(runs$solved) == 0] <- Inf
n <- nrow(ert)
k <- ncol(ert)
say <- function(name, values) cat(name, format(values, digits = 17), "\n")

friedman <- friedman.test(ert)
say("friedman", c(friedman$statistic, friedman$parameter, friedman$p.value, friedman$statistic / (n * (k - 1))))
say("meanRanks", rowMeans(apply(ert, 1, rank)))
say("ert", colSums(total(runs$evaluations)) / colSums(total(runs$solved)))
say("criticalDifference", qtukey(0.95, k, Inf) / sqrt(2) * sqrt(k * (k + 1) / (6 * n)))

pairs <- combn(k, 2, function(pair) {
  first <- ert[, pair[1]]
  second <- ert[, pair[2]]
  d <- ifelse(first == second, 0, sign(second - first) * log(pmax(first, second) / pmin(first, second)))
  searched <- is.finite(first + second) & first > 0 & second > 0
  # Older versions of wilcox.test drop infinite values.
  test <- suppressWarnings(wilcox.test(pmax(pmin(d, 1e300), -1e300)))
  ranks <- rank(abs(d[d != 0]))
  c(test$statistic, test$p.value, sum(ranks * sign(d[d != 0])) / sum(ranks), exp(median(d[searched])), sum(d > 0))
})
for (row in 1:5) say(c("v", "p", "rankBiserial", "ratio", "won")[row], pairs[row, ])
say("holmP", p.adjust(pairs[2, ], "holm"))
