/** The table of public routes, and what is checked for each before its endpoint runs. */
@NullMarked
package org.minshare.gateway.route;

import org.jspecify.annotations.NullMarked;
