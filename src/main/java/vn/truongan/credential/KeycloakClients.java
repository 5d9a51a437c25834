package vn.truongan.credential;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The four calls of Keycloak's admin API that the portal makes. */
@Path("clients")
public interface KeycloakClients {

    record Client(
            UUID id,
            String clientId,
            String description,
            boolean publicClient,
            boolean serviceAccountsEnabled,
            boolean standardFlowEnabled,
            boolean directAccessGrantsEnabled,
            boolean fullScopeAllowed,
            List<String> defaultClientScopes,
            List<String> optionalClientScopes,
            List<Mapper> protocolMappers) {}

    record Mapper(String name, String protocol, String protocolMapper, Map<String, String> config) {}

    record User(String id) {}

    record Secret(String value) {}

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    void create(@HeaderParam(HttpHeaders.AUTHORIZATION) String authorization, Client client);

    @GET
    @Path("{id}/service-account-user")
    User serviceAccount(@HeaderParam(HttpHeaders.AUTHORIZATION) String authorization, @PathParam("id") UUID id);

    @GET
    @Path("{id}/client-secret")
    Secret secret(@HeaderParam(HttpHeaders.AUTHORIZATION) String authorization, @PathParam("id") UUID id);

    @DELETE
    @Path("{id}")
    void delete(@HeaderParam(HttpHeaders.AUTHORIZATION) String authorization, @PathParam("id") UUID id);
}
