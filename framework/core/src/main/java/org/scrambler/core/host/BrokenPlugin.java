package org.scrambler.core.host;

import com.google.common.util.concurrent.ExecutionError;
import com.google.common.util.concurrent.UncheckedExecutionException;
import com.google.inject.ConfigurationException;
import com.google.inject.ProvisionException;
import java.lang.reflect.InvocationTargetException;
import org.pf4j.PluginRuntimeException;

/** Why a jar cannot be used, in words for its user. */
final class BrokenPlugin extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BrokenPlugin(String reason) {
    super(reason);
  }

  /** Returns the cause of a failure in a plugin's code, on one line. */
  static String describe(Throwable failure) {
    Throwable cause = failure;
    while (isWrapper(cause) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    String message = String.valueOf(cause.getMessage()).strip().replaceAll("\\s+", " ");
    if (cause instanceof BrokenPlugin) {
      return message;
    }
    if (cause instanceof NoClassDefFoundError || cause instanceof ClassNotFoundException) {
      return "the class " + message.replace('/', '.') + " is missing; bundle it in the jar";
    }
    if (cause instanceof UnsupportedClassVersionError) {
      return "it was compiled for a newer Java than this one, "
          + Runtime.version().feature()
          + "; compile it with --release 17";
    }
    if (cause instanceof IncompatibleClassChangeError) {
      return "it was built against another version of the API or of a library: " + message;
    }
    if (cause instanceof ConfigurationException) {
      return "it needs a public constructor that takes nothing, or one marked @Inject that takes"
          + " the Machine";
    }
    StackTraceElement[] stack = cause.getStackTrace();
    return cause.getClass().getSimpleName()
        + (cause.getMessage() == null ? "" : ": " + message)
        + (stack.length == 0
            ? ""
            : " (" + stack[0].getFileName() + ":" + stack[0].getLineNumber() + ")");
  }

  private static boolean isWrapper(Throwable failure) {
    return failure instanceof ProvisionException
        || failure instanceof InvocationTargetException
        || failure instanceof ExceptionInInitializerError
        || failure instanceof PluginRuntimeException
        || failure instanceof ExecutionError
        || failure instanceof UncheckedExecutionException;
  }
}
