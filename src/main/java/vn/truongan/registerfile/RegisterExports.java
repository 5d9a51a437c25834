package vn.truongan.registerfile;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.Response;
import vn.truongan.report.paper.Spreadsheet;
import vn.truongan.site.Registers;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Tenant;
import vn.truongan.time.PortalClock;
import vn.truongan.web.Downloads;

/** An employer's register as a workbook that imports again with no change. */
@ApplicationScoped
public class RegisterExports {

    static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private final Batches batches;
    private final Registers registers;
    private final Tenant tenant;
    private final PortalClock clock;

    RegisterExports(Batches batches, Registers registers, Tenant tenant, PortalClock clock) {
        this.batches = batches;
        this.registers = registers;
        this.tenant = tenant;
        this.clock = clock;
    }

    @Transactional
    public byte[] workbook() {
        tenant.caller().require(OrganisationKind.EMPLOYER);
        return Spreadsheet.write(file -> {
            RegisterSheets sheets = new RegisterSheets(file);
            batches.forEach(batches.allSites(), sites -> registers.of(sites).forEach(sheets::add));
        });
    }

    Response download() {
        return Downloads.of(workbook(), XLSX, "danh-muc-" + clock.today() + ".xlsx");
    }

    Response template() {
        tenant.caller().require(OrganisationKind.EMPLOYER);
        return Downloads.of(RegisterSheets.template(), XLSX, "mau-danh-muc.xlsx");
    }
}
