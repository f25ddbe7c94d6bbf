"""A projection of one model's time to more ranks than the machine has, from counts of work and messages."""

import math

from measure import Measurement

# The network is assumed.
SECONDS_PER_MESSAGE = 5e-6
MB_PER_SECOND = 5000


def ranks_of(run: Measurement) -> int:
    return int(run.summary["performance"]["ranks"])


def show(alone: Measurement, paired: Measurement, spread: list[Measurement]) -> None:
    """`spread` is a smaller model on two ranks and more. Only its counts are used, not its times."""
    print(
        "\n| Unknowns | Ranks | Back-substitutions | Busiest rank's messages | Sent, MB | V1's energy, MPa |"
    )
    print("|---|---|---|---|---|---|")
    for run in [*spread, paired]:
        counts = [run.summary["unknowns"], ranks_of(run), run.count("back_substitutions"), run.messages]
        print("| " + " | ".join(f"{n:,}" for n in counts) + f" | {run.sent_MB:,.0f} | {run.energy():.5f} |")
    few, many = spread[0], spread[-1]
    step = math.log(ranks_of(many) / ranks_of(few))
    message_power = math.log(many.messages / few.messages) / step
    size_power = math.log(many.sent_MB / few.sent_MB) / step
    # At best only the reading is serial; at worst, all that two ranks failed to halve.
    serial = [alone.reading_s, max(alone.reading_s, 2 * paired.wall_s - alone.wall_s)]
    print(f"\nWith ranks, messages grow with exponent {message_power:.2f} and bytes with {size_power:.2f}.")
    print(f"The serial part is {serial[0]:.0f} to {serial[1]:.0f} s. A projection, not a measurement:\n")
    print("| Ranks | Messages | Sent, MB | Network, s | Time, s |\n|---|---|---|---|---|")
    for ranks in (64, 512):
        messages = paired.messages * (ranks / 2) ** message_power
        sent = paired.sent_MB * (ranks / 2) ** size_power
        network = messages * SECONDS_PER_MESSAGE + sent / MB_PER_SECOND
        least, most = (part + (alone.wall_s - part) / ranks + network for part in serial)
        traffic = f"{round(messages, -3):,.0f} | {sent:,.0f} | {network:.1f}"
        print(f"| {ranks} | {traffic} | {least:.0f} to {most:.0f} |")
