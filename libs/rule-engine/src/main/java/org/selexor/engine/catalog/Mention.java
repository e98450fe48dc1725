package org.selexor.engine.catalog;

import org.selexor.api.fleet.Attribute;

/**
 * A value of a column that some words name, wholly or in part, as "A100" names part of "NVIDIA A100 80GB".
 *
 * @param value as the fleet spells it; of a list, one item; of a city, its key
 * @param isName whether it is the name or host of a machine
 */
public record Mention(Attribute attribute, String value, boolean whole, boolean isName) {}
