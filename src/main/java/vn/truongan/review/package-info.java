/** What an authority does about a site: accepts its dossier, asks, directs, and keeps notes of its own. */
@NullMarked
package vn.truongan.review;

import org.jspecify.annotations.NullMarked;
