// Several machines on one virtual clock. Each has its own timers and wall clock, and can be paused.
import { setImmediate } from 'node:timers';

/** Lets every promise that can settle do so. */
const settle = () => new Promise(setImmediate);

export function createWorld() {
  const world = { now: 0, machine: undefined, tasks: [], later, run };

  /** Runs `action` on a machine after `delay`, or as soon after as the machine is not paused. */
  function later(machine, delay, action) {
    const task = { machine, at: world.now + delay, action };
    enqueue(task);
    return task;
  }

  function enqueue(task) {
    const before = world.tasks.findLastIndex(({ at }) => at <= task.at);
    world.tasks.splice(before + 1, 0, task);
  }

  function cancel(task) {
    world.tasks = world.tasks.filter((other) => other !== task);
  }

  function startTimer(action, delay, every) {
    const task = later(world.machine, delay, action);
    return Object.assign(task, { every, isTimer: true });
  }

  async function runUntil(end) {
    while (world.tasks[0]?.at <= end) {
      const task = world.tasks.shift();
      world.now = task.at;
      const isPaused = task.machine.pausedUntil > world.now;
      if (isPaused || task.every) {
        task.at = isPaused ? task.machine.pausedUntil : world.now + task.every;
        enqueue(task);
      }
      if (isPaused) continue;
      world.machine = task.machine;
      task.action();
      // Before the next task, so that whatever this one began goes on with this machine's clocks.
      await settle();
    }
    world.now = end;
  }

  /** Runs for so many milliseconds, with the current machine's clocks and timers as the globals. */
  async function run(duration) {
    const virtual = {
      performance: { now: () => world.machine.timerOffset + world.now },
      setTimeout: (action, delay) => startTimer(action, delay),
      setInterval: (action, delay) => startTimer(action, delay, delay),
      clearTimeout: cancel,
      clearInterval: cancel,
    };
    const real = Object.fromEntries(Object.keys(virtual).map((name) => [name, globalThis[name]]));
    const realNow = Date.now;
    Object.assign(globalThis, virtual);
    Date.now = () => Math.floor(world.machine.wallOffset + world.now);
    try {
      await runUntil(world.now + duration);
    } finally {
      Object.assign(globalThis, real);
      Date.now = realNow;
    }
  }

  return world;
}
