# The eSIR model in JAGS. Reads rows of (I, R, pi); prints the seconds, then each chain's draws.
suppressMessages(library(rjags))
settings <- as.numeric(commandArgs(TRUE))
rows <- read.table(file("stdin"))
days <- nrow(rows)

model <- "model {
  for (t in 1:(days - 1)) {
    s[t, 1] <- theta[t, 1]
    i[t, 1] <- theta[t, 2]
    for (k in 1:4) {
      entering[t, k] <- beta * modifier[t] * s[t, k] * i[t, k]
      leaving[t, k] <- gamma * i[t, k]
    }
    for (k in 1:3) {
      s[t, k + 1] <- theta[t, 1] - reach[k] * entering[t, k]
      i[t, k + 1] <- theta[t, 2] + reach[k] * (entering[t, k] - leaving[t, k])
    }
    expected[t, 1] <- theta[t, 1] - inprod(weight, entering[t, ])
    expected[t, 3] <- theta[t, 3] + inprod(weight, leaving[t, ])
    expected[t, 2] <- 1 - expected[t, 1] - expected[t, 3]
    theta[t + 1, 1:3] ~ ddirch(kappa * expected[t, 1:3])
  }
  for (t in 1:days) {
    infected[t] ~ dbeta(lambdaI * theta[t, 2], lambdaI * (1 - theta[t, 2]))
    removed[t] ~ dbeta(lambdaR * theta[t, 3], lambdaR * (1 - theta[t, 3]))
  }
  firstI ~ dbeta(1, 1 / start[1])
  firstR ~ dbeta(1, 1 / start[2])
  theta[1, 1] <- 1 - firstI - firstR
  theta[1, 2] <- firstI
  theta[1, 3] <- firstR
  gamma ~ dlnorm(prior[1], 1 / prior[2])
  r0 ~ dlnorm(prior[3], 1 / prior[4])
  beta <- r0 * gamma
  kappa ~ dgamma(prior[5], prior[6])
  lambdaI ~ dgamma(prior[5], prior[6])
  lambdaR ~ dgamma(prior[5], prior[6])
  lastI <- theta[days, 2]
  lastR <- theta[days, 3]
}"

data <- list(
  days = days, infected = rows[[1]], removed = rows[[2]], modifier = rows[[3]],
  start = c(rows[1, 1], rows[1, 2]), prior = settings[3:8],
  reach = c(0.5, 0.5, 1), weight = c(1, 2, 2, 1) / 6
)
theta <- cbind(1 - rows[[1]] - rows[[2]], rows[[1]], rows[[2]])
theta[1, ] <- NA
starts <- lapply(1:4, function(chain) list(
  theta = theta, firstI = rows[1, 1], firstR = rows[1, 2], gamma = 0.01, r0 = 3,
  kappa = 1e5, lambdaI = 1e5, lambdaR = 1e5, .RNG.name = "base::Mersenne-Twister", .RNG.seed = chain
))
names <- c("beta", "gamma", "kappa", "lambdaI", "lambdaR", "lastI", "lastR")
seconds <- system.time({
  sampler <- jags.model(textConnection(model), data, starts, 4, n.adapt = 0, quiet = TRUE)
  adapt(sampler, settings[1], end.adaptation = TRUE, progress.bar = "none")
  chains <- coda.samples(sampler, names, settings[2], progress.bar = "none")
})[["elapsed"]]
cat(seconds, "\n")
for (chain in chains) write.table(as.matrix(chain)[, names], row.names = FALSE, col.names = FALSE)
