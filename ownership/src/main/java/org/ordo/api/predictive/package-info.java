/** Ownership that arrives just before it is needed. Start at {@link org.ordo.api.predictive.PredictiveOwnership}. */
@NullMarked
package org.ordo.api.predictive;

import org.jspecify.annotations.NullMarked;
