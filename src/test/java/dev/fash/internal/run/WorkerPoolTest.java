package dev.fash.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class WorkerPoolTest {
  /** Two tasks that end only if each has a thread of its own. */
  private static void meet(WorkerPool pool, Runnable onTheOtherThread) {
    Thread owner = Thread.currentThread();
    CountDownLatch both = new CountDownLatch(2);
    pool.forEach(
        2,
        WorkerPool.OPEN_ENDED,
        i -> {
          both.countDown();
          assertTrue(Uninterruptibles.awaitUninterruptibly(both, Duration.ofMinutes(1)));
          if (Thread.currentThread() != owner) {
            onTheOtherThread.run();
          }
        });
  }

  @Test
  void aWaitingThreadHelpsWithTheLoopsInsideItsOwn() {
    Set<Thread> helpers = new HashSet<>();
    try (WorkerPool pool = new WorkerPool(2, () -> {})) {
      meet(pool, () -> meet(pool, () -> helpers.add(Thread.currentThread())));
    }
    assertEquals(Set.of(Thread.currentThread()), helpers);
  }
}
