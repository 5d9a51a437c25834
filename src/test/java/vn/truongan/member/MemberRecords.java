package vn.truongan.member;

import jakarta.inject.Singleton;
import java.util.Map;
import org.jsoup.nodes.Document;
import vn.truongan.tenancy.Role;
import vn.truongan.testing.RouteRecords;
import vn.truongan.testing.Visitor;

@Singleton
public class MemberRecords implements RouteRecords {

    @Override
    public void make(Scene scene) {
        Visitor pages = scene.employer().pages();
        pages.submit(pages.open("/settings/invitations/new"), Map.of("invitee", scene.secret(), "role", Role.VIEWER));
        Document list = pages.open("/settings/members").html();
        scene.ids()
                .put(
                        "invitations",
                        list.select("#invitations form").attr("action").replaceAll(".*/invitations/|/revoke", ""));
        scene.ids().put("members", list.select("a[href$=/role]").attr("href").replaceAll(".*/members/|/role", ""));
    }
}
