#include "study/settling.h"

#include <math.h>

/* Of the busiest region's energy: the least that another's change is measured against. */
#define QUIET_SHARE 0.05
#define LEAST_ENERGY 1e-9  /* MPa */
#define SLOWEST_DECAY 0.95 /* caps the series, whose ratio is noise once the changes are tiny */

/* The first cycle's transient dies at once, and hides how slowly the rest does. Until there are two changes
   without it, the rest is assumed to decay no faster than this. */
#define UNSEEN_DECAY 0.8

void settling_judge(cycling_result *result, const bool *watched, double tolerance)
{
    const int regions = result->region_count;
    double least = LEAST_ENERGY;
    result->last_change = result->cycle_count > 1 ? 0 : NAN;
    result->settled = result->cycle_count > 2;
    if (result->cycle_count < 2) return;
    for (int g = 0; g < regions; g++)
        if (watched[g]) least = fmax(least, QUIET_SHARE * last_cycle(result, g)->energy);
    for (int g = 0; g < regions; g++) {
        if (!watched[g]) continue;
        const cycle_average *last = last_cycle(result, g);
        const double change = last->energy - last[-regions].energy,
                     relative = fabs(change) / fmax(last->energy, least);
        result->last_change = fmax(result->last_change, relative);
        if (result->cycle_count < 3) continue;
        const double before = last[-regions].energy - last[-2 * regions].energy;
        const double seen = change * before > 0 ? fmin(change / before, SLOWEST_DECAY) : 0;
        const double decay = result->cycle_count == 3 ? fmax(seen, UNSEEN_DECAY) : seen;
        if (relative * fmax(1, decay / (1 - decay)) > tolerance) result->settled = false;
    }
}
