/** Makes PDF and XLSX files, in Vietnamese whoever asks. It knows nothing of what they say. */
@NullMarked
package vn.truongan.report.paper;

import org.jspecify.annotations.NullMarked;
