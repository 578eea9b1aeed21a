/** RFC 9535 JSONPath queries as optics. Start at {@link dev.loupe.jsonpath.Query}. */
@NullMarked
@CheckReturnValue
package dev.loupe.jsonpath;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
