# ARDLS from R: a data frame of judgements in, and one of weights out. docs/python-and-r.md has the columns.
# It needs the packages jsonlite and processx.

# One running ARDLS, for any number of calls. Further arguments are options of `ardls batch`.
ardls_start <- function(launcher, ...) {
  processx::process$new(normalizePath(launcher, mustWork = TRUE), c("batch", "-", ...),
                        stdin = "|", stdout = "|", stderr = "|", encoding = "UTF-8")
}

ardls_stop <- function(ardls) {
  close(ardls$get_input_connection())
  invisible(ardls$wait())
}

# The whole answer to any model, as a list. That to a bad model has the element "error".
ardls_solve <- function(ardls, model) {
  # Without digits = NA, jsonlite rounds to four decimals.
  text <- jsonlite::toJSON(model, auto_unbox = TRUE, digits = NA, na = "null")
  unsent <- charToRaw(enc2utf8(paste0(text, "\n")))
  said <- ""
  repeat {
    if (length(unsent) > 0) unsent <- tryCatch(ardls$write_input(unsent), error = function(stopped) raw())
    ardls$poll_io(if (length(unsent) > 0) 1 else 1000)
    said <- paste0(said, ardls$read_error())
    line <- ardls$read_output_lines(1)
    if (length(line) == 1) break
    if (!ardls$is_incomplete_output()) stop("ARDLS has stopped: ", said, ardls$read_all_error())
  }
  if (nzchar(said)) message(said)
  jsonlite::fromJSON(line, simplifyVector = FALSE)
}

# A row for each item of each id. An id that cannot be solved gets one row, with its error.
ardls_weights <- function(ardls, frame) {
  stopifnot(c("id", "a", "b", "value") %in% names(frame))
  # as.character would make two items of 200000L and 200000, which it writes as 2e+05.
  text <- function(cells) ifelse(is.na(cells), "", if (is.numeric(cells)) sprintf("%.15g", cells) else as.character(cells))
  pairs <- cbind(text(frame$a), text(frame$b), text(frame$value))
  or_na <- function(value) if (is.null(value)) NA else value
  parts <- lapply(split(seq_len(nrow(frame)), match(frame$id, unique(frame$id))), function(rows) {
    answer <- if (text(frame$id[rows[1]]) == "") list(error = "some rows have no id")
              else ardls_solve(ardls, list(pairs = pairs[rows, , drop = FALSE]))
    node <- answer$nodes[[1]]
    column <- function(key) or_na(unlist(lapply(answer$ranking, `[[`, key)))
    data.frame(id = frame$id[rows[1]], name = column("name"), weight = column("weight"), rank = column("rank"),
               cr = or_na(node$consistency$cr), proof = or_na(node$proof$status),
               warnings = paste(unlist(c(answer$warnings, answer$notes)), collapse = "; "),
               error = sub("^line \\d+: (the model: )?", "", paste(answer$error, collapse = "")))
  })
  none <- data.frame(id = frame$id[0], name = character(), weight = numeric(), rank = integer(), cr = numeric(),
                     proof = character(), warnings = character(), error = character())
  do.call(rbind, c(list(none), unname(parts)))
}
