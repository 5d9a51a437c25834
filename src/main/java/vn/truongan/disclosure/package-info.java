/** Law 84/2015, Art. 18(4): the notice for the workplace wall, and the record that workers were told the results. */
@NullMarked
package vn.truongan.disclosure;

import org.jspecify.annotations.NullMarked;
