/* The state that one command carries from layer to layer: its memory, its error, its notes and the
   inputs that it resolved. There is no other mutable shared state. */
#ifndef SOLDERLIFE_CORE_CONTEXT_H
#define SOLDERLIFE_CORE_CONTEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

/* The first four are also the program's exit statuses. */
typedef enum {
    STATUS_OK = 0,
    STATUS_FAILED = 1,    /* the computation failed */
    STATUS_BAD_INPUT = 2, /* the user's input is wrong */
    STATUS_STOPPED = 3,   /* stopped by a signal, with a checkpoint saved */
    STATUS_RETRY = 4      /* recoverable: try a smaller step */
} status;

/* Where something was written. `file` may be NULL and `line` 0. */
typedef struct {
    const char *file;
    long line;
} place;

#define NOWHERE ((place){NULL, 0})

typedef struct {
    bool warning; /* otherwise a notice */
    const char *text;
} note;

/* One resolved input, as `check`, summary.json and the report show it. */
typedef struct {
    const char *name;   /* "resistor.stand-off" */
    const char *value;  /* as written, with its unit */
    const char *source; /* "case.xml:3", "default", or a publication */
    const char *status; /* "given", "default", "assumed", "printed", "transcribed", "derived", ... */
} input;

typedef struct context {
    struct block *blocks; /* see core/memory.h */
    const char *error;    /* set when a call returns anything but STATUS_OK */
    FILE *log;            /* notes and progress go here; NULL keeps quiet */
    note *notes;
    int note_count;
    input *inputs;
    int input_count;
    struct index_map *note_index, *input_index; /* by text, and by name */
} context;

#define PRINTF_LIKE(at, first) __attribute__((format(printf, at, first)))
#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

/* Returns from the calling function unless `call` gave STATUS_OK. */
#define TRY(call)                                                                                            \
    do {                                                                                                     \
        const status try_status = (call);                                                                    \
        if (try_status != STATUS_OK) return try_status;                                                      \
    } while (0)

/* `return BAD_INPUT(ctx, where, "cause. Remedy.")` gives "file:line: cause. Remedy." */
#define BAD_INPUT(ctx, where, ...) (context_error(ctx, where, __VA_ARGS__), STATUS_BAD_INPUT)
#define FAILURE(ctx, ...) (context_error(ctx, NOWHERE, __VA_ARGS__), STATUS_FAILED)

context *context_create(FILE *log);

/* Frees the context and everything allocated from it. */
void context_destroy(context *ctx);

/* Sets the error. The arguments may include the old `ctx->error`, to put a place in front of it. */
void context_error(context *ctx, place where, const char *format, ...) PRINTF_LIKE(3, 4);

/* Records a note and prints it to the log. The same text is kept and printed only once. */
void context_warn(context *ctx, place where, const char *format, ...) PRINTF_LIKE(3, 4);
void context_notice(context *ctx, place where, const char *format, ...) PRINTF_LIKE(3, 4);

/* Records a resolved input, replacing an earlier one of the same name. The strings are copied. */
void context_record(context *ctx, input entry);

/* "file:line", "file" or "". */
const char *place_text(context *ctx, place where);

#endif
