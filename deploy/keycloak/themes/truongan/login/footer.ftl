<#-- A way back to the portal, from every page. -->
<#macro content>
  <#if (client.baseUrl)?has_content>
    <p class="way-back"><a href="${client.baseUrl}">${msg("portalHome")}</a></p>
  </#if>
</#macro>
