package farspec.runtime;

import java.io.FilePermission;
import java.io.InputStream;
import java.net.SocketPermission;
import java.nio.file.LinkPermission;
import java.security.Permission;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Runs code under test on a thread that may not write files, use sockets, start processes or exit.
 * It guards against accidents, and is no defence against code that sets out to escape.
 */
@SuppressWarnings({"removal", "deprecation"}) // Java 17 has nothing in place of these.
public final class Sandbox {
    private static final long STACK_BYTES = 256L << 20;
    private static final int POLL_MILLIS = 50;
    /** How long one run may take. Fuel does not limit the time spent inside the JDK. */
    private static final int TIMEOUT_POLLS = 400;
    private static final List<String> DENIED_AT_RUNTIME = List.of(
            "exitVM", "setSecurityManager", "writeFileDescriptor", "shutdownHooks", "manageProcess");

    private static ExecutorService executor;
    private static volatile Thread worker;
    private static volatile long runs;

    private Sandbox() {}

    /** From here on, every thread but the calling one is restricted, and the standard streams are dummies. */
    public static void install() {
        System.setOut(Console.OUT);
        System.setErr(Console.ERR);
        System.setIn(InputStream.nullInputStream());
        Thread trusted = Thread.currentThread();
        SecurityManager manager = new SecurityManager() {
            @Override
            public void checkPermission(Permission permission) {
                if (Thread.currentThread() != trusted && isDenied(permission)) {
                    Hooks.spoil("denied: " + permission.getClass().getSimpleName());
                    throw new SecurityException("denied: " + permission);
                }
            }

            /** Contracts assume one thread, and a second one could still be running during later runs. */
            @Override
            public void checkAccess(ThreadGroup group) {
                if (Thread.currentThread() == worker && group == worker.getThreadGroup()) {
                    Hooks.spoil("denied: a new thread");
                    throw new SecurityException("denied: a new thread");
                }
            }

            @Override
            public void checkPermission(Permission permission, Object context) {
                checkPermission(permission);
            }
        };
        // Loads the classes that isDenied uses now, since loading one later would call the manager recursively.
        isDenied(new RuntimePermission("getClassLoader"));
        System.setSecurityManager(manager);
    }

    private static boolean isDenied(Permission permission) {
        if (permission instanceof FilePermission) return !Set.of("read", "readlink").contains(permission.getActions());
        if (permission instanceof SocketPermission || permission instanceof LinkPermission) return true;
        for (String name : DENIED_AT_RUNTIME) {
            if (permission.getName().startsWith(name)) return true;
        }
        return permission.getName().equals("accessUnixDomainSocket");
    }

    /** A new run has begun, so the time limit starts again. */
    public static void progress() {
        runs++;
        Thread.interrupted();
    }

    /** Runs the task in the sandbox. A run that waits is woken, and one that hangs ends the task. */
    public static <T> T run(Callable<T> task) throws ExecutionException, InterruptedException {
        if (executor == null) executor = Executors.newSingleThreadExecutor(Sandbox::newWorker);
        Future<T> future = executor.submit(task);
        long seen = -1;
        for (int stalled = 0; stalled < TIMEOUT_POLLS; stalled = seen == runs ? stalled + 1 : 0) {
            seen = runs;
            try {
                return future.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRunning) {
                if (stalled > 0 && seen == runs) wakeIfWaiting();
            }
        }
        worker.stop();
        executor.shutdownNow();
        executor = null;
        throw new Inconclusive("a run hangs");
    }

    private static void wakeIfWaiting() {
        if (worker.getState() == Thread.State.WAITING || worker.getState() == Thread.State.TIMED_WAITING) {
            Hooks.spoil("it waits");
            worker.interrupt();
        }
    }

    private static Thread newWorker(Runnable work) {
        worker = new Thread(null, work, "code under test", STACK_BYTES);
        worker.setDaemon(true);
        return worker;
    }
}
