package dev.fash.internal.run;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs the parallel loops of one search, which may nest. The thread that starts a loop works on it
 * too, so the loop ends even if no other thread helps.
 *
 * <p>An ordinary pool would be too slow here. The annealer starts thousands of loops a second, and
 * waking a parked thread takes as long as one of those loops. So idle threads spin briefly before
 * they sleep. A short call would spend more on starting a thread than it gains, so the calling
 * thread works alone until it has met a few milliseconds of work that could have been shared.
 *
 * <p>A thread that waits for its own loop to end helps only with the loops nested inside it. Any
 * other task might run for much longer, and keep the thread from going on.
 */
public final class WorkerPool implements AutoCloseable {
  /** The work of tasks that run until a budget is spent, and so are always worth sharing. */
  public static final long OPEN_ENDED = Long.MAX_VALUE;

  /** A loop over fewer arcs than this ends sooner than another thread can join it. */
  private static final long LEAST_SHARED_WORK = 1_500;

  /**
   * The first thread starts once loops of this much work could have been shared. Starting and
   * ending one takes a fifth of a millisecond, and this is a few milliseconds of work.
   */
  private static final long HIRING_WORK = 600_000;

  /** Idle spins before a nap: enough to bridge the gap between two of the annealer's loops. */
  private static final int SPINS = 400;

  /**
   * Pauses in a spin. With few, the JIT compiler would spend much of a cold run on the loops that
   * wait.
   */
  private static final int PAUSES_PER_SPIN = 64;

  private static final long NAP_NANOS = 1_000_000;

  private final int size;
  private final Runnable whileWaiting;
  private final List<Thread> workers = new CopyOnWriteArrayList<>();
  private final List<Loop> loops = new CopyOnWriteArrayList<>();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private volatile boolean closed;

  /** Counts down from {@link #HIRING_WORK}. It changes only while there is one thread. */
  private long workBeforeHiring = HIRING_WORK;

  /** The loop whose task the current thread is running. */
  @SuppressWarnings("ThreadLocalUsage") // Pools nest, and each must see only its own loops.
  private final ThreadLocal<@Nullable Loop> running = new ThreadLocal<>();

  private static final class Loop {
    final int count;
    final IntConsumer body;
    final AtomicInteger started = new AtomicInteger();
    final AtomicInteger finished = new AtomicInteger();
    final Thread owner = Thread.currentThread();

    /** A task was abandoned. That ends this loop, and unlike a failure no other. */
    volatile boolean stopped;

    final @Nullable Loop parent;

    Loop(int count, IntConsumer body, @Nullable Loop parent) {
      this.count = count;
      this.body = body;
      this.parent = parent;
    }

    boolean isInside(Loop outer) {
      Loop around = parent;
      while (around != null && around != outer) {
        around = around.parent;
      }
      return around != null;
    }
  }

  /** The size counts the calling thread. */
  public WorkerPool(int size, Runnable whileWaiting) {
    this.size = size;
    this.whileWaiting = whileWaiting;
  }

  boolean hasFailed() {
    return failure.get() != null;
  }

  /**
   * Runs independent tasks, in parallel if that pays, and rethrows the first failure of any loop.
   *
   * @param work roughly how many arcs all tasks visit together
   */
  public void forEach(int count, long work, IntConsumer task) {
    if (count > 1 && size > 1 && work >= LEAST_SHARED_WORK && paysForThreads(work)) {
      share(count, task);
    } else {
      for (int i = 0; i < count; i++) {
        task.accept(i);
      }
    }
  }

  private boolean paysForThreads(long work) {
    if (workBeforeHiring > 0) {
      workBeforeHiring -= work;
    }
    return workBeforeHiring <= 0;
  }

  /** Runs two independent tasks, as {@link #forEach} does. */
  public void both(long work, Runnable first, Runnable second) {
    forEach(2, work, i -> (i == 0 ? first : second).run());
  }

  private void share(int count, IntConsumer body) {
    hire(count);
    Loop loop = new Loop(count, body, running.get());
    loops.add(loop);
    workers.forEach(LockSupport::unpark);
    while (step(loop)) {
      Thread.onSpinWait();
    }
    loops.remove(loop);
    for (int idle = 0; loop.finished.get() < count; ) {
      idle = help(loop) ? 0 : rest(idle);
    }
    Throwable thrown = failure.get();
    if (thrown != null) {
      Throwables.throwIfUnchecked(thrown);
      throw new IllegalStateException(thrown);
    } else if (loop.stopped) {
      throw new Stopped();
    }
  }

  private synchronized void hire(int wanted) {
    while (workers.size() + 1 < Math.min(size, loops.size() + wanted)) {
      Thread worker = new Thread(this::serve, "fash-" + (workers.size() + 1));
      worker.setDaemon(true);
      worker.start();
      workers.add(worker);
    }
  }

  private void serve() {
    for (int idle = 0; !closed; ) {
      idle = help(null) ? 0 : rest(idle);
    }
  }

  /** Runs one task of a loop inside the awaited one, or of any loop if none is awaited. */
  private boolean help(@Nullable Loop awaited) {
    for (Loop loop : loops) {
      if ((awaited == null || loop.isInside(awaited)) && step(loop)) {
        return true;
      }
    }
    return false;
  }

  private boolean step(Loop loop) {
    int index = loop.started.get() < loop.count ? loop.started.getAndIncrement() : loop.count;
    if (index >= loop.count) {
      return false;
    }
    Loop outer = running.get();
    running.set(loop);
    guarded(
        () -> {
          try {
            loop.body.accept(index);
          } catch (Stopped abandoned) {
            loop.stopped = true;
          }
        });
    running.set(outer);
    if (loop.finished.incrementAndGet() == loop.count) {
      LockSupport.unpark(loop.owner);
    }
    return true;
  }

  private int rest(int idle) {
    if (idle < SPINS) {
      for (int i = 0; i < PAUSES_PER_SPIN; i++) {
        Thread.onSpinWait();
      }
      return idle + 1;
    }
    guarded(whileWaiting);
    LockSupport.parkNanos(NAP_NANOS);
    return idle;
  }

  private void guarded(Runnable task) {
    try {
      if (!hasFailed()) {
        task.run();
      }
    } catch (Throwable thrown) {
      failure.compareAndSet(null, thrown);
    }
  }

  @Override
  public void close() {
    closed = true;
    running.remove();
    workers.forEach(LockSupport::unpark);
    workers.forEach(Uninterruptibles::joinUninterruptibly);
  }
}
