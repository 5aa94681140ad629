# Prints EpiEstim's posterior mean of R for each 7-day window, from the one that ends on day 8.
# It reads each day's local and imported cases; its arguments are the serial interval's mean and sd.
arguments <- commandArgs(trailingOnly = TRUE)
config <- EpiEstim::make_config(list(mean_si = as.numeric(arguments[1]), std_si = as.numeric(arguments[2])))
fit <- suppressWarnings(suppressMessages(
  EpiEstim::estimate_R(read.table(file("stdin"), col.names = c("local", "imported")), method = "parametric_si", config = config)
))
cat(fit$R$`Mean(R)`)
