#include "core/context.h"

#include <stdarg.h>
#include <stdlib.h>

#include "core/index_map.h"
#include "core/memory.h"

context *context_create(FILE *log)
{
    context *ctx = calloc(1, sizeof *ctx);
    if (!ctx) memory_exhausted(sizeof *ctx);
    ctx->log = log;
    ctx->note_index = NEW(ctx, index_map, 1);
    ctx->input_index = NEW(ctx, index_map, 1);
    return ctx;
}

void context_destroy(context *ctx)
{
    if (!ctx) return;
    memory_release_all(ctx);
    free(ctx);
}

const char *place_text(context *ctx, place where)
{
    if (!where.file) return "";
    return where.line > 0 ? string_format(ctx, "%s:%ld", where.file, where.line) : where.file;
}

PRINTF_LIKE(3, 0) static const char *compose(context *ctx, place where, const char *format, va_list arguments)
{
    const char *text = string_vformat(ctx, format, arguments);
    return where.file ? string_format(ctx, "%s: %s", place_text(ctx, where), text) : text;
}

void context_error(context *ctx, place where, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    ctx->error = compose(ctx, where, format, arguments);
    va_end(arguments);
}

static void add_note(context *ctx, bool warning, const char *text)
{
    /* A context may have been started with another's notes. */
    for (int i = (int)ctx->note_index->count; i < ctx->note_count; i++)
        index_map_add(ctx, ctx->note_index, index_key_exact(ctx->notes[i].text), i);
    if (!index_map_add(ctx, ctx->note_index, index_key_exact(text), ctx->note_count)) return;
    PUSH(ctx, ctx->notes, ctx->note_count, (note){warning, text});
    if (ctx->log) fprintf(ctx->log, "%s: %s\n", warning ? "warning" : "notice", text);
}

void context_warn(context *ctx, place where, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_note(ctx, true, compose(ctx, where, format, arguments));
    va_end(arguments);
}

void context_notice(context *ctx, place where, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_note(ctx, false, compose(ctx, where, format, arguments));
    va_end(arguments);
}

void context_record(context *ctx, input entry)
{
    const input copy = {string_copy(ctx, entry.name), string_copy(ctx, entry.value),
                        string_copy(ctx, entry.source), string_copy(ctx, entry.status)};
    const index_key key = index_key_exact(copy.name);
    if (index_map_add(ctx, ctx->input_index, key, ctx->input_count))
        PUSH(ctx, ctx->inputs, ctx->input_count, copy);
    else
        ctx->inputs[index_map_find(ctx->input_index, key)] = copy;
}
