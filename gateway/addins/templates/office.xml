<?xml version="1.0" encoding="UTF-8"?>
{% import "_manifest.xml" as parts with context %}
{% set hosts = ("Document", "Workbook", "Presentation") %}
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
    xsi:type="TaskPaneApp">
  {{ parts.about("Save to records", "Files the open document as a record.") | trim }}
  <Hosts>{% for host in hosts %}<Host Name="{{ host }}"/>{% endfor %}</Hosts>
  <DefaultSettings><SourceLocation DefaultValue="{{ site }}/addins/pane"/></DefaultSettings>
  <Permissions>ReadAllDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      {% for host in hosts %}
      <Host xsi:type="{{ host }}">
        <DesktopFormFactor>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="saveGroup">
                {% filter indent(16, true) %}
                {% call parts.button("save") %}
<TaskpaneId>records</TaskpaneId>
<SourceLocation resid="pane"/>
                {% endcall %}
                {% endfilter %}
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
      {% endfor %}
    </Hosts>
    {{ parts.resources(dict(save="Save to records"), dict(pane="pane")) | trim | indent(4) }}
  </VersionOverrides>
</OfficeApp>
