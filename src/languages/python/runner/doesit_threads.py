"""Gives a program's threads another schedule. A program that synchronises them prints the same under every one."""

import random
import sys
import threading
import time

HEAD_START_SECONDS = 0.03
MOST_STEPS = 3000
SWITCH_CHANCE = 0.1


def reschedule(files, variation):
    """1: each new thread runs first. 2: its starter does. 3: the last to start runs first. Then at random."""
    dice = random.Random(variation)
    pause, start = time.sleep, threading.Thread.start
    started = steps = 0

    def start_otherwise(thread):
        nonlocal started
        started += 1
        delays = {1: 0, 2: 1, 3: 2 / started}
        delay = HEAD_START_SECONDS * delays.get(variation, dice.random() / 10)
        own_run = thread.run

        def run():
            pause(delay)
            own_run()

        thread.run = run
        start(thread)
        if variation == 1 and started <= 8:
            pause(HEAD_START_SECONDS)

    def switch_at_random(frame, event, _):
        nonlocal steps
        if not frame.f_code.co_filename.startswith(files) or steps > MOST_STEPS:
            frame.f_trace_opcodes = frame.f_trace_lines = False
            return None
        frame.f_trace_opcodes = True
        steps += 1
        if dice.random() < SWITCH_CHANCE:
            pause(1e-4)
        return switch_at_random

    threading.Thread.start = start_otherwise
    # Sleeping is not synchronising.
    time.sleep = lambda delay: pause(min(delay, dice.random() / 1000))
    if variation > 3:
        # Python 3.12 traces no opcodes unless some frame has asked for them before tracing starts.
        sys._getframe().f_trace_opcodes = True
        threading.settrace(switch_at_random)
        sys.settrace(switch_at_random)
