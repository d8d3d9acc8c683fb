package org.minshare.gateway.route;

import io.vertx.core.http.HttpMethod;
import java.util.List;
import org.minshare.gateway.access.Access;
import org.minshare.service.ResultFormat;
import org.minshare.service.http.Endpoint;

/**
 * One public route.
 *
 * @param path with {@code :name} for a segment that varies
 * @param access what a caller must show
 * @param parameters the query parameters that it takes; any other is refused
 * @param mediaTypes what it can answer with, the preferred type first; empty if its answer has no body
 */
public record Route(
        HttpMethod method,
        String path,
        Access access,
        List<String> parameters,
        List<String> mediaTypes,
        Endpoint endpoint) {

    /** Returns a route that takes no query parameter and gives JSON. */
    public static Route of(HttpMethod method, String path, Access access, Endpoint endpoint) {
        return new Route(method, path, access, List.of(), List.of(ResultFormat.JSON.mediaType()), endpoint);
    }

    public Route taking(List<String> queryParameters) {
        return new Route(method, path, access, queryParameters, mediaTypes, endpoint);
    }

    public Route giving(List<String> types) {
        return new Route(method, path, access, parameters, types, endpoint);
    }

    /** Returns the methods that reach the endpoint. Vert.x leaves the body out of an answer to HEAD. */
    List<HttpMethod> methods() {
        return method.equals(HttpMethod.GET) ? List.of(method, HttpMethod.HEAD) : List.of(method);
    }
}
