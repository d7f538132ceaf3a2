# Runs one benchmark case in tergm at its defaults:  Rscript tergm.R CASE DATA_FOLDER SEED
# The last line printed holds the time of the call alone, and then the estimates.
suppressMessages(library(tergm))
arguments <- commandArgs(trailingOnly = TRUE)
path <- function(...) file.path(arguments[2], ...)
read_matrix <- function(...) unname(as.matrix(read.table(path(...))))

with_attributes <- function(net, nodes, wave) {
  if (!is.null(nodes$wave)) nodes <- nodes[nodes$wave == wave, ]
  for (name in setdiff(names(nodes), c("id", "wave"))) set.vertex.attribute(net, name, nodes[[name]])
  net
}

from_tables <- function(folder, directed) {
  ties <- read.csv(path(folder, "ties.csv"))
  nodes <- read.csv(path(folder, "nodes.csv"))
  ids <- unique(nodes$id)
  lapply(sort(unique(ties$wave)), function(wave) {
    net <- network.initialize(length(ids), directed = directed)
    own <- ties[ties$wave == wave, ]
    with_attributes(add.edges(net, match(own$from, ids), match(own$to, ids)), nodes, wave)
  })
}

# The same terms for formation and persistence, unless two sets are given.
fit <- function(series, form, persist = form) {
  formula <- eval(bquote(series ~ Form(.(form)) + Persist(.(persist))))
  seconds <- system.time(result <- suppressMessages(tergm(formula, estimate = "CMLE")))[["elapsed"]]
  c(seconds, coef(result))
}

cases <- list(
  "classroom-full" = function() {
    nodes <- read.csv(path("knecht", "nodes.csv"))[-16, ]
    waves <- lapply(1:4, function(wave) {
      ties <- read_matrix("knecht", sprintf("wave%d.dat", wave))[-16, -16]
      ties[ties %in% 10] <- NA
      diag(ties) <- 0
      net <- with_attributes(network(ties), nodes, wave)
      set.network.attribute(net, "primary", read_matrix("knecht", "primary-symmetric.dat")[-16, -16])
    })
    fit(NetSeries(waves, NA.impute = c("next", "previous")),
        ~edges + nodematch("sex", diff = TRUE) + nodemix("sex", levels2 = 3) + edgecov("primary") +
          mutual + transitiveties + cyclicalties)
  },
  "s50" = function() {
    nodes <- read.csv(path("s50", "nodes.csv"))
    waves <- lapply(1:3, function(wave) {
      with_attributes(network(read_matrix("s50", sprintf("wave%d.dat", wave))), nodes, wave)
    })
    fit(NetSeries(waves), ~edges + mutual + gwesp(0.69, fixed = TRUE) + absdiff("alcohol"))
  },
  "sampson" = function() {
    fit(NetSeries(from_tables("sampson", TRUE)), ~edges + mutual + cyclicalties + transitiveties)
  },
  "alliances" = function() {
    ids <- unique(read.csv(path("alliances", "nodes.csv"))$id)
    pairs <- read.csv(path("alliances", "contiguity.csv"))
    border <- matrix(0, length(ids), length(ids))
    border[cbind(match(pairs$from, ids), match(pairs$to, ids))] <- pairs$value
    waves <- lapply(from_tables("alliances", FALSE), function(net) {
      set.network.attribute(net, "border", pmax(border, t(border)))
    })
    fit(NetSeries(waves), ~edges + edgecov("border") + absdiff("polity") + nodecov("cinc"))
  },
  "panel-1k" = function() {
    fit(NetSeries(from_tables("panel-1k", FALSE)), ~edges + nodematch("group") + gwesp(0.5, fixed = TRUE))
  },
  "panel-10k" = function() {
    fit(NetSeries(from_tables("panel-10k", FALSE)), ~edges + nodematch("group") + concurrent, ~edges + degree(1))
  },
  # Milliseconds a step in equilibrium: the difference between a long run and a short one.
  "concurrency-100k" = function() {
    start <- network.initialize(1e5, directed = FALSE)
    run <- function(steps) {
      system.time(simulate(start ~ Form(~edges + concurrent) + Persist(~edges),
                           coef = c(-15.2026, -0.8, 3.8918203), time.burnin = 200, time.slices = steps,
                           monitor = ~edges + concurrent + mean.age, output = "stats", dynamic = TRUE))[["elapsed"]]
    }
    short <- run(10)
    1000 * (run(410) - short) / 400
  })

set.seed(as.integer(arguments[3]))
result <- cases[[arguments[1]]]()
cat("\n", result, "\n")
