package vn.truongan.testing;

import java.util.Map;

/** A feature's records for the test that walks every route. Each feature has one such bean. */
public interface RouteRecords {

    /**
     * An employer's site in Hưng Yên, with an exceeded survey by the lab and an open order.
     *
     * @param secret text that no stranger may see; put it in every record
     * @param ids by the name of the collection before the id in an address, or else by the parameter's own name
     */
    record Scene(World world, Party employer, Party lab, String secret, Map<String, String> ids) {}

    /** Makes records that belong to the scene's employer or lab, and adds their ids. */
    void make(Scene scene);
}
