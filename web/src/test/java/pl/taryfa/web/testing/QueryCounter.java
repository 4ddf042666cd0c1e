package pl.taryfa.web.testing;

import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.aopalliance.intercept.MethodInterceptor;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;

/** Counts the statements that requests prepare, and leaves out those of background jobs. */
public final class QueryCounter implements BeanPostProcessor {
    private static final AtomicInteger COUNT = new AtomicInteger();

    public static int during(Runnable work) {
        COUNT.set(0);
        work.run();
        return COUNT.get();
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        return bean instanceof DataSource
                ? watched(
                        bean,
                        call -> call.getMethod().getName().equals("getConnection")
                                ? counting(call.proceed())
                                : call.proceed())
                : bean;
    }

    /** A session is saved as the answer leaves, and so may be counted or not. */
    private static Object counting(Object connection) {
        return watched(connection, call -> {
            if (call.getMethod().getName().equals("prepareStatement")
                    && Thread.currentThread().getName().startsWith("http")
                    && !call.getArguments()[0].toString().contains("SPRING_SESSION")) {
                COUNT.incrementAndGet();
            }
            return call.proceed();
        });
    }

    private static Object watched(Object target, MethodInterceptor interceptor) {
        var proxy = new ProxyFactory(target);
        proxy.addAdvice(interceptor);
        return proxy.getProxy();
    }
}
