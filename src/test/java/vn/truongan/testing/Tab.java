package vn.truongan.testing;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.SelectOption;
import vn.truongan.text.Formats;
import vn.truongan.text.Language;

/** A browser tab, worked by the words a person sees on it. */
public record Tab(Page page) {

    public Tab signIn(String login, String password) {
        page.fill("#username", login);
        page.fill("#password", password);
        page.click("#kc-login");
        return loaded();
    }

    public Tab follow(String link) {
        page.locator("main")
                .getByRole(AriaRole.LINK, new Locator.GetByRoleOptions().setName(link))
                .first()
                .click();
        return loaded();
    }

    public Tab section(String name) {
        Locator phoneMenu = page.locator(".menu-button");
        if (phoneMenu.isVisible()) {
            phoneMenu.click();
        }
        page.locator("nav.tabs").getByText(name).click();
        return loaded();
    }

    public Tab press(String button) {
        page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button))
                .first()
                .click();
        return loaded();
    }

    public Tab type(String label, Object value) {
        page.getByLabel(label).first().fill(Formats.write(value, Language.VIETNAMESE));
        return this;
    }

    public Tab choose(String label, String option) {
        page.getByLabel(label).first().selectOption(new SelectOption().setLabel(option));
        return this;
    }

    public String text(String selector) {
        return page.locator(selector).first().innerText();
    }

    private Tab loaded() {
        page.waitForLoadState();
        return this;
    }
}
