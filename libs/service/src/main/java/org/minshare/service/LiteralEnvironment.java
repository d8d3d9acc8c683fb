package org.minshare.service;

import io.smallrye.config.ConfigSourceInterceptor;
import io.smallrye.config.ConfigSourceInterceptorContext;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.Expressions;
import io.smallrye.config.Priorities;
import jakarta.annotation.Priority;
import org.jspecify.annotations.Nullable;

/**
 * Takes environment variables as they are written. Quarkus would expand expressions in them, which turns the
 * <code>$$</code> of a password into <code>$</code>. Its priority puts it around the interceptor that expands.
 */
@Priority(Priorities.LIBRARY + 301)
public final class LiteralEnvironment implements ConfigSourceInterceptor {
    private static final long serialVersionUID = 1L;

    @Override
    public @Nullable ConfigValue getValue(ConfigSourceInterceptorContext context, String name) {
        ConfigValue literal = Expressions.withoutExpansion(() -> context.proceed(name));
        return literal == null || isFromEnvironment(literal) ? literal : context.proceed(name);
    }

    private static boolean isFromEnvironment(ConfigValue value) {
        return String.valueOf(value.getConfigSourceName()).contains(EnvConfigSource.NAME);
    }
}
