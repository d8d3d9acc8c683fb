package org.minshare.gateway.route;

import java.util.List;

/** Some routes that belong together. Every bean of this type is part of the {@link RouteTable}. */
public interface RouteGroup {
    List<Route> routes();
}
