# Times strucchange on rows of (y, x1, x2), with segments of at least one block. Prints the seconds.
suppressMessages(library(strucchange))
rows <- read.table(file("stdin"), col.names = c("y", "x1", "x2"))
shortest <- as.numeric(commandArgs(TRUE))
cat(system.time(suppressWarnings(breakpoints(y ~ x1 + x2 - 1, data = rows, h = shortest)))[["elapsed"]], "\n")
