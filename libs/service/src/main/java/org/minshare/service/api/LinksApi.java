package org.minshare.service.api;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.UUID;

/** The internal routes about links that show one job to whoever has them. */
@Path("/internal/links")
public interface LinksApi {
    record LinkCount(long links) {}

    record LinkedJob(UUID id, String owner) {}

    @PUT
    @Path("/{id}")
    Uni<LinkCount> add(
            @HeaderParam(ResultsApi.OWNER) @DefaultValue("") String owner,
            @PathParam("id") UUID jobId,
            @HeaderParam(PollsApi.CREDENTIAL) String tokenHash);

    @GET
    @Path("/{id}")
    Uni<LinkCount> count(@HeaderParam(ResultsApi.OWNER) @DefaultValue("") String owner, @PathParam("id") UUID jobId);

    @DELETE
    @Path("/{id}")
    Uni<Void> withdrawAll(@HeaderParam(ResultsApi.OWNER) @DefaultValue("") String owner, @PathParam("id") UUID jobId);

    /** Answers 401 if no link has the token. */
    @GET
    Uni<LinkedJob> resolve(@HeaderParam(PollsApi.CREDENTIAL) String tokenHash);
}
