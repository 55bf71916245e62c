package dev.shunter.test.directories;

import dev.shunter.mover.files.internal.fs.Inode;
import dev.shunter.mover.files.internal.fs.Kernel;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;

/** Stands between the mover and its system calls, to make them fail or lie. */
interface Calls {
  /** A call that has not been made yet. */
  interface Call {
    Object make() throws IOException;
  }

  /** Makes a call of a {@link Kernel} or an {@link Inode}, or does something else instead. */
  Object around(String name, Object target, Call call) throws IOException;

  /** Returns the real system calls with this in between. */
  default Kernel kernel() {
    return wrap(Kernel.class, Pool.KERNEL);
  }

  private <T> T wrap(Class<T> type, T real) {
    InvocationHandler handler =
        (self, method, arguments) -> {
          // Every look at a name counts as a stat.
          if (method.getName().equals("find")) {
            return InvocationHandler.invokeDefault(self, method, arguments);
          }
          Object result = around(method.getName(), real, () -> invoke(method, real, arguments));
          return result instanceof Inode inode ? wrap(Inode.class, inode) : result;
        };
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  static Object invoke(Method method, Object real, Object[] arguments) throws IOException {
    try {
      return method.invoke(real, arguments);
    } catch (InvocationTargetException thrown) {
      if (thrown.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw (RuntimeException) thrown.getCause();
    } catch (IllegalAccessException impossible) {
      throw new LinkageError(method.getName(), impossible);
    }
  }
}
