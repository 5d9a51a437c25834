package vn.truongan.organisation;

import java.util.List;
import vn.truongan.province.Province;

/**
 * What an authority or the operator knows of an organisation.
 *
 * @param provinces those that it oversees, if it is an authority
 * @param admins for the operator only
 * @param rivals the others that claim its tax code, for the operator only
 * @param choices what the caller may decide now
 */
public record Profile(
        RegistryEntry entry,
        List<Province> provinces,
        List<String> admins,
        List<RegistryEntry> rivals,
        List<DecisionView> decisions,
        List<DecisionKind> choices) {

    public OrganisationView organisation() {
        return entry.organisation();
    }

    public boolean isNational() {
        return provinces.equals(Province.all());
    }
}
