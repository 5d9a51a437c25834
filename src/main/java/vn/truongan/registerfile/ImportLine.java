package vn.truongan.registerfile;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.UUID;
import java.util.stream.Collectors;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import vn.truongan.site.RegisterPart;
import vn.truongan.storage.SearchText;

/** A line of a preview, kept so that paging through it needs no second reading of the file. */
@Entity
@Immutable
class ImportLine {

    @Embeddable
    record Key(UUID importId, int number) {}

    @EmbeddedId
    @SuppressWarnings("UnusedVariable") // Hibernate reads it.
    private Key id;

    @Column(nullable = false)
    private UUID employerId;

    @Enumerated(EnumType.STRING)
    @Column(nullable = false)
    private ImportOutcome outcome;

    @Enumerated(EnumType.STRING)
    @Column(nullable = false)
    private RegisterPart part;

    /** Each name in brackets. */
    @Column(nullable = false)
    private String cautions;

    /** Those that bear on a status come first, then others with a caution. */
    @Column(nullable = false)
    private int urgency;

    @Column(nullable = false)
    private String search;

    @JdbcTypeCode(SqlTypes.JSON)
    @Column(nullable = false)
    private PlannedChange change;

    ImportLine() {}

    ImportLine(Key id, UUID employerId, PlannedChange change) {
        this.id = id;
        this.employerId = employerId;
        this.outcome = change.outcome();
        this.part = change.part();
        this.cautions = change.cautions().stream().map(ImportLine::tag).collect(Collectors.joining());
        this.urgency = change.bearsOnStatus() ? 2 : change.cautions().isEmpty() ? 0 : 1;
        this.search = SearchText.of(change.site(), change.name());
        this.change = change;
    }

    static String tag(Caution caution) {
        return "[" + caution.name() + "]";
    }
}
