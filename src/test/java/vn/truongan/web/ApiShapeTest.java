package vn.truongan.web;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static vn.truongan.testing.Api.expect;

import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import vn.truongan.testing.PortalTest;
import vn.truongan.testing.Route;
import vn.truongan.testing.World;

@PortalTest
class ApiShapeTest {

    @Inject
    World world;

    @Test
    void theOpenApiDocumentHasEveryRouteAndNoPage() {
        JsonPath document = given().get(world.url + "/q/openapi?format=json").jsonPath();

        assertThat(document.<String, Object>getMap("paths").keySet())
                .containsExactlyInAnyOrderElementsOf(Route.all().stream()
                        .filter(Route::isApi)
                        .map(Route::path)
                        .collect(Collectors.toSet()));
        assertThat(document.getString("paths.'/api/v1/sites'.post.requestBody.content.'application/json'.schema"))
                .contains("SiteDetails");
        assertThat(document.getMap("paths.'/api/v1/sites'.post.responses")).containsKey("201");
        assertThat(document.getList("paths.'/api/v1/orders/{orderId}/surveys'.post.parameters.name"))
                .contains("measuredOn", "instrumentId");
    }

    @Test
    void aContentTypeMeansNothingWithoutABody() {
        expect(
                404,
                world.lab
                        .api()
                        .request()
                        .contentType("application/x-www-form-urlencoded")
                        .delete("/surveys/{id}", UUID.randomUUID()));
    }
}
