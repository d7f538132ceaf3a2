# Holds stergm.R against closed forms. Run it with integrations/check.

here <- dirname(normalizePath(sub("--file=", "", grep("^--file=", commandArgs(), value = TRUE))))
if (Sys.getenv("STERGM") == "") Sys.setenv(STERGM = file.path(dirname(here), "stergm"))
source(file.path(here, "stergm.R"))

expect_odds <- function(table, ...) stopifnot(all.equal(table$estimate, log(c(...)), tolerance = 1e-5))

# Of three ties two last, and one forms.
ids <- c("007", "Ann Lee", 'a "b", c', "7", "=1+1")
before <- after <- matrix(0, 5, 5, dimnames = list(ids, ids))
before[cbind(1:3, 2:4)] <- 1
after[cbind(c(1, 2, 1), c(2, 3, 5))] <- 1
edges <- ~ Form(~edges) + Persist(~edges)

# Matrices, matched by name, with a missing dyad.
unsure <- after
unsure[2, 1] <- NA
table <- stergm_fit(list(before, unsure[5:1, 5:1]), edges)
expect_odds(table, 1 / 15, 2)
stopifnot(table$process == c("Form", "Persist"), attr(table, "fit")$dyads == 19)

# Networks bring their missing dyads, direction, attributes and modes.
expect_odds(stergm_fit(lapply(list(before, unsure), network::network), edges), 1 / 15, 2)
nets <- lapply(list(before, after), function(ties) {
  net <- network::network(ties + t(ties), directed = FALSE)
  network::set.vertex.attribute(net, "odd", 1:5 %% 2 == 1)
})
expect_odds(stergm_fit(nets, ~ Form(~ nodematch("odd")) + Persist(~edges)), 1 / 3, 2)
two_modes <- lapply(list(c(1, 1, 1, 0, 0, 0), c(1, 1, 0, 1, 0, 0)), function(ties) {
  network::network(matrix(ties, 2, 3), bipartite = 2, directed = FALSE)
})
expect_odds(stergm_fit(two_modes, edges), 1 / 2, 2)

# Bare matrices with attributes and a dyadic covariate; an estimate at its bound.
near <- matrix(0, 5, 5)
near[1, 5] <- near[5, 1] <- 1
table <- stergm_fit(
  lapply(list(before, after), function(ties) unname(ties + t(ties))),
  'Form(~edgecov("near")) + Persist(~nodematch("odd"))',
  nodes = data.frame(odd = 1:5 %% 2 == 1), dyadic = list(near = near), directed = FALSE
)
stopifnot(table$estimate[1] == Inf)

failure <- tryCatch(stergm_fit(list(before, after), ~ Form(~edgez)), stergm_error = identity)
stopifnot(failure$status == 2, grepl("edgez", conditionMessage(failure)))
cat("OK\n")
