# Fits a separable temporal ERGM from R with the stergm command. Needs the package jsonlite.
#
#   source("stergm.R")
#   stergm_fit(list(wave1, wave2), ~ Form(~edges + mutual) + Persist(~edges + mutual))

#' Fits a model, and returns a data frame with a row for each coefficient.
#'
#' @param waves A list of `network` objects or adjacency matrices, in order of time. NA is a dyad
#'   that was not observed. Nodes are matched by name, and are absent from a wave that lacks them.
#' @param model A formula or a string, as for tergm. It cannot refer to R's variables.
#' @param nodes A data frame of attributes that do not change: with a column `id`, or with a row
#'   for each node in order.
#' @param dyadic A named list of matrices, for `edgecov("name")`.
#' @param directed For matrices, whether ties have a direction. A `network` says so itself.
#' @param args Further flags, such as `c("--seed", 1)`.
#' @param command The stergm command: by default the variable STERGM, or else `stergm` on the path.
#' @return The coefficients. All that the command printed with `--json` is in the attribute "fit".
stergm_fit <- function(waves, model, nodes = NULL, dyadic = list(), directed = TRUE,
                       args = character(), command = Sys.getenv("STERGM", "stergm")) {
  if (!is.list(waves) || inherits(waves, c("network", "data.frame")) || length(waves) < 2) {
    stop("waves must be a list of two or more networks or matrices")
  }
  if (length(dyadic) > 0 && (is.null(names(dyadic)) || any(names(dyadic) == ""))) {
    stop("each matrix in dyadic needs a name")
  }
  folder <- tempfile("stergm")
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE))
  save <- function(table, name) {
    path <- file.path(folder, name)
    utils::write.csv(table, path, row.names = FALSE, fileEncoding = "UTF-8")
    path
  }

  parts <- lapply(waves, .stergm_wave, directed = directed)
  kind <- unique(lapply(parts, `[[`, "flags"))
  if (length(kind) > 1) stop("the waves must be all directed, all undirected or all bipartite")
  roster <- .stergm_nodes(parts, nodes)
  ties <- do.call(rbind, lapply(seq_along(parts), function(k) {
    data.frame(wave = rep(k, nrow(parts[[k]]$ties)), parts[[k]]$ties)
  }))
  flags <- c("--network", save(ties, "ties.csv"), "--nodes", save(roster, "nodes.csv"), kind[[1]])
  for (k in seq_along(dyadic)) {
    pairs <- .stergm_cells(as.matrix(dyadic[[k]]), unique(roster$id), !length(kind[[1]]))
    path <- save(pairs, paste0("dyadic", k, ".csv"))
    flags <- c(flags, "--dyadic", paste0(names(dyadic)[k], "=", path))
  }
  if (inherits(model, "formula")) model <- deparse(model[[length(model)]], width.cutoff = 500)

  fit <- .stergm_run(command, c("fit", flags, "--model", paste(model, collapse = " "), args), folder)
  table <- fit$coefficients
  for (column in intersect(c("estimate", "stdError", "mcError", "pValue"), names(table))) {
    table[[column]] <- as.numeric(table[[column]])
  }
  structure(table, fit = fit)
}

# A wave as its nodes, its ties, and the flags that say what kind of network it is.
.stergm_wave <- function(wave, directed) {
  if (inherits(wave, "network")) return(.stergm_network(wave))
  wave <- as.matrix(wave)
  if (nrow(wave) != ncol(wave)) stop("a matrix must be square; give two modes as a network object")
  ids <- if (is.null(rownames(wave))) as.character(seq_len(nrow(wave))) else rownames(wave)
  list(nodes = data.frame(id = ids), ties = .stergm_cells(wave, ids, directed),
       flags = if (directed) character() else "--undirected")
}

# The cells of a matrix that are not 0. One without names stands for the given nodes.
.stergm_cells <- function(values, ids, directed) {
  if (is.null(rownames(values))) {
    if (nrow(values) != ncol(values)) {
      if (sum(dim(values)) != length(ids)) stop("a two-mode matrix needs a row or column a node")
      dimnames(values) <- list(utils::head(ids, nrow(values)), utils::tail(ids, ncol(values)))
    } else {
      if (nrow(values) != length(ids)) stop("a matrix without names needs a row for each node")
      dimnames(values) <- list(ids, ids)
    }
  }
  if (is.null(colnames(values))) colnames(values) <- rownames(values)
  if (setequal(rownames(values), colnames(values))) {
    values <- values[, rownames(values), drop = FALSE]
    if (!directed) {
      if (!isSymmetric(unname(values))) stop("an undirected network needs symmetric matrices")
      values[lower.tri(values)] <- 0
    }
  }
  at <- which(is.na(values) | values != 0, arr.ind = TRUE)
  data.frame(from = rownames(values)[at[, 1]], to = colnames(values)[at[, 2]], value = values[at])
}

.stergm_network <- function(net) {
  ids <- as.character(network::network.vertex.names(net))
  nodes <- data.frame(id = ids)
  for (name in setdiff(network::list.vertex.attributes(net), c("na", "vertex.names"))) {
    if (name %in% c("id", "wave")) {
      warning("the vertex attribute '", name, "' is left out; rename it to use it", call. = FALSE)
    } else {
      nodes[[name]] <- network::get.vertex.attribute(net, name)
    }
  }
  flags <- if (network::is.directed(net)) character() else "--undirected"
  if (network::is.bipartite(net)) {
    nodes$.mode <- 1 + (seq_along(ids) > network::get.network.attribute(net, "bipartite"))
    flags <- c("--bipartite", ".mode")
  }
  listed <- function(of, value) {
    ends <- network::as.matrix.network.edgelist(of)
    data.frame(from = ids[ends[, 1]], to = ids[ends[, 2]], value = rep(value, nrow(ends)))
  }
  list(nodes = nodes, ties = rbind(listed(net, 1), listed(is.na(net), NA)), flags = flags)
}

# A row for each node and wave.
.stergm_nodes <- function(parts, fixed) {
  columns <- unique(unlist(lapply(parts, function(part) names(part$nodes))))
  roster <- do.call(rbind, lapply(seq_along(parts), function(k) {
    nodes <- parts[[k]]$nodes
    nodes[setdiff(columns, names(nodes))] <- NA
    data.frame(wave = k, nodes[columns], check.names = FALSE)
  }))
  if (is.null(fixed)) return(roster)
  ids <- if ("id" %in% names(fixed)) as.character(fixed[["id"]]) else unique(roster$id)
  if (length(ids) != nrow(fixed) || anyDuplicated(ids) || !all(roster$id %in% ids)) {
    stop("nodes needs one row for each node")
  }
  for (name in setdiff(names(fixed), "id")) roster[[name]] <- fixed[[name]][match(roster$id, ids)]
  roster
}

# Notices become messages, and a failure becomes an error of class "stergm_error" with its status.
.stergm_run <- function(command, args, folder) {
  if (!nzchar(Sys.which(command))) stop("cannot find '", command, "'; set STERGM to its path")
  out <- file.path(folder, "out")
  err <- file.path(folder, "err")
  status <- system2(command, shQuote(c(args, "--json")), stdout = out, stderr = err)
  said <- paste(readLines(err, encoding = "UTF-8", warn = FALSE), collapse = "\n")
  if (status != 0) stop(errorCondition(said, status = status, class = "stergm_error"))
  if (nzchar(said)) message(said)
  jsonlite::fromJSON(out)
}
