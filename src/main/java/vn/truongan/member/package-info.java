/** Who belongs to an organisation: invitations, roles, removal and leaving. */
@NullMarked
package vn.truongan.member;

import org.jspecify.annotations.NullMarked;
