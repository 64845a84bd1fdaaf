"""A simulated clock for programs with one thread, so that a sleep takes no time and a busy machine changes nothing."""

import os
import time

# For each variation: what reading the clock takes, and how much longer than asked a sleep is, in seconds.
PACES = [(2e-5, 1e-4), (2e-4, 3e-3), (1e-5, -3e-3)]
MOST_SECONDS = 8


def simulate(variation, has_asyncio, report):
    tick, lag = PACES[variation % len(PACES)]
    now = 0.0
    real_sleep = time.sleep

    def advance(to):
        nonlocal now
        now = max(now, to)
        if now > MOST_SECONDS:
            report("endless")
            os._exit(1)
        return now

    def lagged(delay):
        return max(delay / 2, delay + lag) if delay > 0 else delay

    def sleep(delay):
        if isinstance(delay, (int, float)) and delay >= 0:
            advance(now + lagged(delay))
        else:
            real_sleep(delay)

    time.sleep = sleep
    if not has_asyncio:
        return

    from asyncio import BaseEventLoop

    call_later, run_once = BaseEventLoop.call_later, BaseEventLoop._run_once

    def skip_idle_time(loop):
        timers = [timer.when() for timer in loop._scheduled if not timer.cancelled()]
        if timers and not loop._ready and not loop._stopping:
            advance(min(timers))
        run_once(loop)

    BaseEventLoop.time = lambda loop: advance(now + tick)
    BaseEventLoop.call_later = lambda loop, delay, *rest, **named: call_later(loop, lagged(delay), *rest, **named)
    BaseEventLoop._run_once = skip_idle_time
