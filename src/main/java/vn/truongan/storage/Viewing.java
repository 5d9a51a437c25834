package vn.truongan.storage;

import jakarta.interceptor.InterceptorBinding;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a much used page that only reads. All its queries share one read-only transaction and reuse their plans, since
 * under row security planning a query costs more than running it. Each must have a plan that suits any tenant.
 */
@InterceptorBinding
@Target({ElementType.METHOD, ElementType.TYPE})
@Retention(RetentionPolicy.RUNTIME)
public @interface Viewing {}
