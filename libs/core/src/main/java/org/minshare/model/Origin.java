package org.minshare.model;

import java.util.List;

/**
 * Where an object of an instance comes from in its {@link Listing}. Only an {@link Instance} constructs one.
 *
 * @param name the name without the number of the unit, such as {@code Chair} or {@code House + Mortgage}
 * @param listed the numbers of the listed objects that it stands for: several if they go together
 * @param unit which unit of its lot it is, from 0; the units of a lot are consecutive objects
 * @param units how many units its lot has; 1 if it is in no lot
 */
public record Origin(String name, List<Integer> listed, int unit, int units) {}
