<?xml version="1.0" encoding="UTF-8"?>
{% import "_manifest.xml" as parts with context %}
{% macro overrides(is_newer) %}
{% set reminds = is_newer and kind == "outlook-reminding" %}
<Requirements><bt:Sets DefaultMinVersion="{{ "1.5" if is_newer else "1.3" }}"><bt:Set Name="Mailbox"/></bt:Sets></Requirements>
<Hosts>
  <Host xsi:type="MailHost">
    {% if reminds %}
    <Runtimes><Runtime resid="events"><Override type="javascript" resid="eventsScript"/></Runtime></Runtimes>
    {% endif %}
    <DesktopFormFactor>
      {% for name, surface in [("read", "MessageRead"), ("compose", "MessageCompose")] %}
      <ExtensionPoint xsi:type="{{ surface }}CommandSurface">
        <OfficeTab id="TabDefault">
          <Group id="{{ name }}Group">
            {% filter indent(12, true) %}
            {% call parts.button(name) %}
<SourceLocation resid="pane"/>
              {% if is_newer and name == "read" %}
<SupportsPinning>true</SupportsPinning>
                {% if kind != "exchange-server" %}
<SupportsMultiSelect>true</SupportsMultiSelect>
                {% endif %}
              {% endif %}
            {% endcall %}
            {% endfilter %}
          </Group>
        </OfficeTab>
      </ExtensionPoint>
      {% endfor %}
      {% if reminds %}
      <ExtensionPoint xsi:type="LaunchEvent">
        <LaunchEvents><LaunchEvent Type="OnMessageSend" FunctionName="remindToFile" SendMode="PromptUser"/></LaunchEvents>
        <SourceLocation resid="events"/>
      </ExtensionPoint>
      {% endif %}
    </DesktopFormFactor>
  </Host>
</Hosts>
{% set urls = dict(pane="pane", events="events", eventsScript="static/events.js") if reminds else dict(pane="pane") %}
{{ parts.resources(dict(read="File", compose="File on send"), urls) | trim }}
{%- endmacro %}
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
    xsi:type="MailApp">
  {{ parts.about("Capture Gateway", "Files messages as records.") | trim }}
  <Hosts><Host Name="Mailbox"/></Hosts>
  <Requirements><Sets><Set Name="Mailbox" MinVersion="1.1"/></Sets></Requirements>
  <FormSettings>
    <Form xsi:type="ItemRead">
      <DesktopSettings>
        <SourceLocation DefaultValue="{{ site }}/addins/pane"/>
        <RequestedHeight>450</RequestedHeight>
      </DesktopSettings>
    </Form>
  </FormSettings>
  <Permissions>{{ "ReadWriteItem" if kind == "exchange-server" else "ReadWriteMailbox" }}</Permissions>
  <Rule xsi:type="RuleCollection" Mode="Or"><Rule xsi:type="ItemIs" ItemType="Message" FormType="Read"/></Rule>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/mailappversionoverrides" xsi:type="VersionOverridesV1_0">
    {{ overrides(false) | indent(4) }}
    <VersionOverrides xmlns="http://schemas.microsoft.com/office/mailappversionoverrides/1.1" xsi:type="VersionOverridesV1_1">
      {{ overrides(true) | indent(6) }}
    </VersionOverrides>
  </VersionOverrides>
</OfficeApp>
