// Takes expired entries out of the memories, so that an idle process does not keep old messages.

interface Expiring {
  /** Gives the number of entries that are left. */
  dropExpired(): number;
}

const SWEEP_INTERVAL_MS = 60_000;

// It is read once, so that the fake timers of a user's test never run the sweep.
const { setTimeout: startTimer, clearTimeout: stopTimer } = globalThis;

/** The memories that hold something. They are held weakly, so that an unused pipeline is freed. */
const memories = new Set<WeakRef<Expiring>>();
const watched = new WeakSet<Expiring>();
/** When a write to each memory last swept it. It is used only where there is no timer. */
const sweptAt = new WeakMap<Expiring, number>();
let hasTimer = false;

/** Starts a timer that does not keep the process alive. Says whether the runtime has such timers. */
function scheduleSweep(): boolean {
  if (typeof WeakRef === 'undefined') return false;
  const timer: unknown = startTimer(sweep, SWEEP_INTERVAL_MS);
  const handle = timer as { unref?(): void };
  const { Deno } = globalThis as { Deno?: { unrefTimer?(id: unknown): void } };
  if (handle.unref) handle.unref();
  else if (Deno?.unrefTimer) Deno.unrefTimer(timer);
  else {
    stopTimer(timer as number);
    return false;
  }
  return true;
}

function sweep(): void {
  for (const reference of memories) {
    const memory = reference.deref();
    if (memory?.dropExpired()) continue;
    memories.delete(reference);
    if (memory) watched.delete(memory);
  }
  hasTimer = memories.size > 0 && scheduleSweep();
}

/**
 * Has a memory swept every minute until it is empty. Call it after each write. On a runtime without
 * background timers, such as an edge runtime, these calls do the sweeping.
 */
export function keepSweeping(memory: Expiring): void {
  if (watched.has(memory) || Date.now() < (sweptAt.get(memory) ?? 0) + SWEEP_INTERVAL_MS) return;
  hasTimer ||= scheduleSweep();
  if (hasTimer) {
    watched.add(memory);
    memories.add(new WeakRef(memory));
  } else {
    sweptAt.set(memory, Date.now());
    memory.dropExpired();
  }
}
