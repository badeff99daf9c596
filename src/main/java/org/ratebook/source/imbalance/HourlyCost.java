package org.ratebook.source.imbalance;

import java.math.BigDecimal;

/** What a megawatt-hour more, or less, cost the provider in one hour. Either may be negative. */
public record HourlyCost(BigDecimal incremental, BigDecimal decremental) {}
