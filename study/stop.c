#include "study/stop.h"

#include <signal.h>
#include <stddef.h>

/* The program's one mutable global: a signal handler can reach nothing else. */
static volatile sig_atomic_t requested;

static void on_signal(int number)
{
    (void)number;
    requested = 1;
}

void stop_on_signals(void)
{
    const struct sigaction action = {.sa_handler = on_signal, .sa_flags = SA_RESTART};
    sigaction(SIGTERM, &action, NULL);
    sigaction(SIGUSR1, &action, NULL);
}

bool stop_requested(void)
{
    return requested != 0;
}

status stop_now(context *ctx, const char *advice)
{
    context_error(ctx, NOWHERE, "a signal asked for it. %s", advice);
    return STATUS_STOPPED;
}
